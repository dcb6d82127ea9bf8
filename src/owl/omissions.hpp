// What was weakened or left out on the way to an answer, which may therefore be incomplete.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::owl {

struct Omission {
  std::string kind;  // "missing import". It goes into the output, so it names no path and nothing that varies.
  std::size_t count = 0;
  std::string example;        // The first one met. Only the warning shows it, so it may name a path or a remedy.
  Term culprit = none<Term>;  // What the example spells, if that is an axiom or a part of one.
};

class Omissions {
 public:
  void add(std::string_view kind, std::string_view example, std::size_t count = 1) {
    add(Omission{std::string(kind), count, std::string(example)});
  }
  void add(std::string_view kind, const Terms& terms, Term culprit);
  void add(const Omission& omission);
  void add(const Omissions& others) {
    for (const Omission& other : others.all_) add(other);
  }

  bool empty() const { return all_.empty(); }
  const std::vector<Omission>& all() const { return all_; }

 private:
  std::vector<Omission> all_;
};

}  // namespace sequoia::owl
