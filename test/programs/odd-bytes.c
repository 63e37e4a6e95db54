int main(void) { return !fwrite("o\0k\xff\x1b[2J\n", 1, 9, stdout) || fputs("\x1b]0;title\a", stderr) < 0; }
