#include "syntax/input/page_window.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

namespace sequoia::syntax {

void PageWindow::release(std::size_t offset) {
  // From the start, since the kernel maps the neighbours of a page too, and readers look back. Empty ranges cost
  // little.
  release_pages(text_.substr(0, offset));
  next_ = offset + step;
}

void release_pages(std::string_view mapped_text) {
  const std::size_t slack = reinterpret_cast<std::uintptr_t>(mapped_text.data()) % sysconf(_SC_PAGESIZE);
  madvise(const_cast<char*>(mapped_text.data()) - slack, mapped_text.size() + slack, MADV_DONTNEED);
}

}  // namespace sequoia::syntax
