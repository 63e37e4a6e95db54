#include ANSWERS
