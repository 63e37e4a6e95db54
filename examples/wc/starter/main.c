#include <stdio.h>

int main(int argc, char **argv) {
  /* Your code goes here. */
  return 0;
}
