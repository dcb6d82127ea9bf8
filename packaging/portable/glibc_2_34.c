// The functions that Debian 12's libstdc++, libgcc and Expat take from a glibc later than 2.34. With these the archive
// also runs on 2.34. They are used on every glibc, so the tests cover them.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/random.h>

void arc4random_buf(void* buffer, size_t size) {
  if (getrandom(buffer, size, 0) != (ssize_t)size) abort();
}

uint32_t arc4random(void) {
  uint32_t number;
  arc4random_buf(&number, sizeof number);
  return number;
}

struct Search {
  uintptr_t address;
  void* unwind_table;
};

static int holds_address(struct dl_phdr_info* object, size_t size, void* data) {
  (void)size;
  struct Search* search = data;
  int found = 0;
  search->unwind_table = NULL;
  for (const ElfW(Phdr)* segment = object->dlpi_phdr; segment != object->dlpi_phdr + object->dlpi_phnum; ++segment) {
    const uintptr_t start = object->dlpi_addr + segment->p_vaddr;
    if (segment->p_type == PT_LOAD && search->address - start < segment->p_memsz) found = 1;
    if (segment->p_type == PT_GNU_EH_FRAME) search->unwind_table = (void*)start;
  }
  return found;
}

// libgcc calls this to unwind an exception, and reads only the one field.
int _dl_find_object(void* address, struct dl_find_object* result) {
  struct Search search = {(uintptr_t)address, NULL};
  if (dl_iterate_phdr(holds_address, &search) == 0) return -1;
  *result = (struct dl_find_object){.dlfo_eh_frame = search.unwind_table};
  return 0;
}
