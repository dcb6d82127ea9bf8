// The content of a file, a pipe or a decoder as one array, which is backed by a file whenever it is large.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax {

// Moving it leaves views of it valid.
class Bytes {
 public:
  Bytes() = default;

  // "-" is standard input. Throws InputError, which calls the file `name`.
  static Bytes read(const std::string& path, const std::string& name);
  // The caller keeps the text alive.
  static Bytes borrow(std::string_view text);

  std::string_view view() const { return view_; }
  bool mapped() const { return mapping_ != nullptr; }
  // Narrows the view.
  void keep(std::size_t offset, std::size_t size = std::string_view::npos) { view_ = view_.substr(offset, size); }

 private:
  friend class Spool;
  struct Unmap {
    std::size_t size;
    void operator()(void* address) const;
  };

  // False if the file cannot be mapped.
  bool map(int descriptor, std::size_t size);

  std::string_view view_;
  std::vector<char> owned_;
  std::unique_ptr<void, Unmap> mapping_;
};

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

// Collects bytes of unknown number: in memory at first, then in a nameless temporary file.
class Spool {
 public:
  explicit Spool(std::string name) : name_(std::move(name)) {}

  void append(std::string_view bytes);
  std::size_t size() const { return size_; }
  Bytes finish();

 private:
  void write(std::string_view bytes);
  [[noreturn]] void fail() const;

  std::string name_;
  std::vector<char> memory_;
  File file_;
  std::size_t size_ = 0;
};

}  // namespace sequoia::syntax
