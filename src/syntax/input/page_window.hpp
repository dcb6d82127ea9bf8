// Keeps a large mapped file from counting against memory: the pages that a reader has passed are given back.
#pragma once

#include <cstddef>
#include <string_view>

namespace sequoia::syntax {

// The text stays valid: a page that is touched again comes back from the file.
class PageWindow {
 public:
  // Does nothing unless the text is a read-only mapping of a file.
  PageWindow(std::string_view text, bool mapped) : text_(text), next_(mapped ? step : std::string_view::npos) {}

  void advance(std::size_t offset) {
    if (offset >= next_) release(offset);
  }

 private:
  static constexpr std::size_t step = 1 << 20;

  void release(std::size_t offset);

  std::string_view text_;
  std::size_t next_;
};

// Gives back every page that the mapped text touches.
void release_pages(std::string_view mapped_text);

}  // namespace sequoia::syntax
