// What was weakened or left out on the way to an answer, which may therefore be incomplete.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::owl {

struct Omission {
  std::string kind;  // "missing import". It goes into the output, so it names no path and nothing that varies.
  std::size_t count = 0;
  std::string example;  // The first one met. Only the warning shows it, so it may name a path or a remedy.
};

class Omissions {
 public:
  void add(std::string_view kind, std::string_view example, std::size_t count = 1) {
    for (Omission& known : all_) {
      if (known.kind == kind) {
        known.count += count;
        return;
      }
    }
    all_.push_back({std::string(kind), count, std::string(example)});
  }
  void add(const Omissions& others) {
    for (const Omission& other : others.all_) add(other.kind, other.example, other.count);
  }

  bool empty() const { return all_.empty(); }
  const std::vector<Omission>& all() const { return all_; }

 private:
  std::vector<Omission> all_;
};

}  // namespace sequoia::owl
