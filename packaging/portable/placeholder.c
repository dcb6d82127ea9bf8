// What every function of a library that the archive leaves out does instead. The compiler is given its name as LIBRARY.
#include <stdio.h>
#include <stdlib.h>

void left_out(void) {
  fputs("sequoia: error: this portable build has no " LIBRARY "; use the .deb or build from source\n", stderr);
  _Exit(2);
}
