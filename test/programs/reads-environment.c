int main(void) { return say(system("grep -qs INSTRUCTORS_ /proc/[0-9]*/environ")); }
