#include "taxonomy/difference.hpp"

#include <algorithm>

#include "support/sorted.hpp"
#include "taxonomy/ancestry.hpp"
#include "taxonomy/iri_order.hpp"

namespace sequoia::taxonomy {
namespace {

// For each class of one side, its position on the other.
std::vector<Position> counterparts(const Taxonomy& side, const Taxonomy& other) {
  std::vector<Position> result(side.size(), nowhere);
  result[Taxonomy::top] = Taxonomy::top;
  Position next = Taxonomy::top + 1;
  for (Position position = Taxonomy::top + 1; position < side.size(); ++position) {
    while (next < other.size() && line_less(other.iri(next), side.iri(position))) ++next;
    if (next < other.size() && other.iri(next) == side.iri(position)) result[position] = next++;
  }
  return result;
}

// The edges of a taxonomy and the links within its nodes generate all its subsumptions, so only those are looked up.
class Comparison {
 public:
  Comparison(const Taxonomy& side, const Taxonomy& other)
      : side_(side), other_(other), counterparts_(counterparts(side, other)), other_ancestry_(other.parents()) {}

  Surplus run() {
    for (Position position = 0; position < side_.size(); ++position) {
      if (!is_shared(position)) result_.classes.push_back(side_.iri(position));
      if (!side_.is_satisfiable(position) && !is_empty_on_other(position)) {
        result_.unsatisfiable.push_back(side_.iri(position));
      }
      anchors_.push_back(anchor(position));
    }
    for (Position node = 0; node < side_.size(); ++node) {
      check_members(node);
      for (const Position parent : side_.parents()[node]) check(anchors_[node], anchors_[parent]);
    }
    if (!result_.classes.empty()) check_across_unshared_nodes();

    sort_unique(missing_);
    for (const auto& [sub, super] : missing_) result_.subsumptions.emplace_back(side_.iri(sub), side_.iri(super));
    return std::move(result_);
  }

 private:
  bool is_shared(Position position) const { return counterparts_[position] != nowhere; }
  bool is_empty_on_other(Position position) const {
    return is_shared(position) && !other_.is_satisfiable(counterparts_[position]);
  }

  // The member that speaks for a node: one that both sides have, if there is any.
  Position anchor(Position node) const {
    for (const Position member : side_.members(node)) {
      if (is_shared(member)) return member;
    }
    return node;
  }

  // A class that the other side does not mention is still below its top, and above its unsatisfiable classes.
  bool holds_on_other(Position sub, Position super) {
    if (is_empty_on_other(sub)) return true;
    if (!is_shared(super) || is_empty_on_other(super)) return false;
    const Position lower = is_shared(sub) ? other_.node_of(counterparts_[sub]) : Taxonomy::top;
    return other_ancestry_.reaches(lower, other_.node_of(counterparts_[super]));
  }

  void check(Position sub, Position super) {
    if (!holds_on_other(sub, super)) missing_.emplace_back(sub, super);
  }

  void check_members(Position node) {
    const std::size_t missing_before = missing_.size();
    for (const Position member : side_.members(node)) {
      if (member == anchors_[node]) continue;
      check(member, anchors_[node]);
      check(anchors_[node], member);
    }
    if (missing_.size() == missing_before) return;
    auto& group = result_.equivalences.emplace_back();
    for (const Position member : side_.members(node)) group.push_back(side_.iri(member));
  }

  // When X goes from A ⊑ X ⊑ B, the reader needs to know whether A ⊑ B went with it.
  void check_across_unshared_nodes() {
    Ancestry ancestry(side_.parents());
    std::vector<std::vector<Position>> shared_above(side_.size());  // Of the unshared nodes: the nearest ones.
    for (const Position node : ancestry.top_down()) {
      std::vector<Position> nearest;
      for (const Position parent : side_.parents()[node]) {
        if (is_shared(anchors_[parent])) nearest.push_back(parent);
        nearest.insert(nearest.end(), shared_above[parent].begin(), shared_above[parent].end());
      }
      ancestry.keep_lowest(nearest);
      if (is_shared(anchors_[node])) {
        for (const Position above : nearest) check(anchors_[node], anchors_[above]);
      } else {
        shared_above[node] = std::move(nearest);
      }
    }
  }

  const Taxonomy& side_;
  const Taxonomy& other_;
  std::vector<Position> counterparts_;
  Ancestry other_ancestry_;
  std::vector<Position> anchors_;
  std::vector<std::pair<Position, Position>> missing_;
  Surplus result_;
};

}  // namespace

Surplus surplus(const Taxonomy& side, const Taxonomy& other) {
  if (side.is_consistent() && other.is_consistent()) return Comparison(side, other).run();
  Surplus result;
  result.inconsistency = other.is_consistent();
  return result;
}

}  // namespace sequoia::taxonomy
