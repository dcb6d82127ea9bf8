// bin/sequoia in the archive. It starts the program, which lies beside its libraries. The loader would ask /proc for that
// folder, and a chroot may have none, so this tells it.
#define _GNU_SOURCE
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <unistd.h>

int main(int argc, char** argv) {
  (void)argc;
  char* self = realpath("/proc/self/exe", NULL);
  if (self == NULL) self = realpath((const char*)getauxval(AT_EXECFN), NULL);
  char* folder = NULL;
  char* program = NULL;
  if (self != NULL && asprintf(&folder, "%s/../lib/sequoia", dirname(self)) > 0 &&
      asprintf(&program, "%s/sequoia", folder) > 0 && setenv("LD_ORIGIN_PATH", folder, 1) == 0) {
    execv(program, argv);
  }
  perror("sequoia: error: cannot start ../lib/sequoia/sequoia, which must stay with bin/sequoia");
  return 2;
}
