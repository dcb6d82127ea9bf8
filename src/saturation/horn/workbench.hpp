// The facts of the one context that is being worked on, and the Hyper rule over them.
//
// Contexts keep their facts as plain arrays. Loading one marks its facts in a table over all concepts, which costs
// about as much as a few cache misses, and makes every membership test a single read.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "saturation/horn/index.hpp"

namespace sequoia::saturation::horn {

class Workbench {
 public:
  Workbench(const clauses::ClauseSet& clauses, const Index& index);

  // The facts must stay in place until unload().
  void load(std::span<const Concept> facts);
  void unload();

  bool holds(Concept name) const { return marks_[index(name)] != Mark::absent; }
  bool holds_all(std::span<const Concept> names) const;
  // Elim, for facts: one that is already there is not added.
  void derive(Concept name) {
    fresh_[fresh_count_] = name;
    fresh_count_ += holds(name) ? 0 : 1;
    marks_[index(name)] = Mark::present;
  }
  void derive(std::span<const Concept> names) {
    for (const Concept name : names) derive(name);
  }

  // Applies Hyper until nothing is new, and appends the at-least restrictions that were triggered.
  void hyper(std::vector<std::uint32_t>& existentials);
  bool has_work() const { return next_ < fresh_count_; }

  std::span<const Concept> fresh_facts() const { return std::span(fresh_).first(fresh_count_); }
  // Of all the fresh facts together.
  bool saw(Index::Flag flag) const { return (seen_flags_ & flag) != 0; }

 private:
  // Not a character type, through which a write could alias the members.
  enum class Mark : std::uint8_t { absent, present };

  void apply(std::span<const Join> joins);
  void retry_common_joins(std::span<const Concept> facts);
  void check_groups();

  const clauses::ClauseSet& clauses_;
  const Index& index_;
  std::vector<Mark> marks_;
  std::span<const Concept> old_;
  std::vector<Concept> fresh_;
  std::size_t fresh_count_ = 0;
  std::size_t next_ = 0;
  unsigned seen_flags_ = 0;
  std::vector<std::uint64_t> group_visits_;
  std::uint64_t visit_ = 0;
};

}  // namespace sequoia::saturation::horn
