#include "datatypes/unknowns.hpp"

#include <algorithm>

namespace sequoia::datatypes {
namespace {

using owl::Kind;
using owl::Term;

// Definitions share parts, so a range can be exponentially larger than its text. A search stops after this many.
constexpr std::size_t most_parts = 10'000;

// The ranges that a range is the union of.
std::vector<Term> alternatives(const Workspace& work, Term range) {
  std::vector<Term> parts{range};
  for (std::size_t next = 0; next < parts.size(); ++next) {
    parts[next] = work.definitions.unfold(parts[next]);
    const Kind kind = work.terms.kind(parts[next]);
    if (parts.size() > most_parts || (kind != Kind::DataUnionOf && kind != Kind::DataOneOf)) continue;
    const std::span<const Term> operands = work.terms.operands(parts[next]);
    parts.insert(parts.end(), operands.begin(), operands.end());
  }
  return parts;
}

}  // namespace

Unknowns::Unknowns(Workspace& work, const Group& group, const Cells& cells)
    : work_(work), group_(group), cells_(cells) {
  for (std::size_t place = 0; place < group.ranges.size(); ++place) {
    const RangeUse& use = group.ranges[place];
    const bool is_trivial = cells.extent(place).certain.size() == cells.count();
    if (!is_trivial && (use.imposed || use.tested || (group.bounded && use.produced > 0))) watched_.push_back(place);
  }
}

bool Unknowns::is_within(Term inner, Term outer) {
  const owl::Terms& terms = work_.terms;
  const std::vector<Term> choices = alternatives(work_, outer);
  const auto is_choice = [&](Term range) {
    return std::ranges::find(choices, work_.definitions.unfold(range)) != choices.end();
  };
  const auto fits_alone = [&](Term part) {
    if (terms.kind(part) == Kind::DatatypeRestriction) return is_choice(part) || is_choice(terms.operand(part, 0));
    if (terms.kind(part) != Kind::Literal) return is_choice(part);
    // An ill-typed literal need not be of its datatype.
    const Term datatype = terms.operand(part, 1);
    return is_choice(part) || (is_choice(datatype) && !work_.map.knows(datatype));
  };
  inner = work_.definitions.unfold(inner);
  const bool is_list = terms.kind(inner) == Kind::DataUnionOf || terms.kind(inner) == Kind::DataOneOf;
  return fits_alone(inner) || (is_list && std::ranges::all_of(terms.operands(inner), fits_alone));
}

void Unknowns::check_ranges() {
  if (group_.demand == 0 && group_.assertions.empty()) return;
  for (std::size_t place = 0; place < group_.ranges.size(); ++place) {
    if (cells_.extent(place).is_exact() || is_harmless(place)) continue;
    omit(group_.ranges[place].range);
  }
}

void Unknowns::check_literal(Term literal, std::optional<std::uint32_t> cell) {
  for (const std::size_t place : watched_) {
    const Extent& extent = cells_.extent(place);
    const Term range = group_.ranges[place].range;
    if (cell) {
      if (!extent.is_exact() && has(extent.possible, *cell) && !has(extent.certain, *cell)) return omit(range);
    } else if (!is_within(literal, range)) {
      return omit(literal);
    }
  }
}

void Unknowns::omit(Term unknown) {
  const owl::Terms& terms = work_.terms;
  const bool is_ill_typed = terms.kind(unknown) == Kind::Literal && work_.map.knows(terms.operand(unknown, 1));
  work_.omit(is_ill_typed ? "ill-typed literal" : "unsupported datatype", unknown);
}

bool Unknowns::is_plentiful(Term range) {
  const std::vector<Term> choices = alternatives(work_, range);
  return std::ranges::all_of(choices, [&](Term part) { return work_.terms.kind(part) != Kind::DataComplementOf; }) &&
         std::ranges::any_of(
             choices, [&](Term part) { return work_.terms.kind(part) == Kind::Datatype && !work_.map.knows(part); });
}

bool Unknowns::is_harmless(std::size_t place) {
  const RangeUse& use = group_.ranges[place];
  if (watched_.size() > 1) return false;
  if (watched_.empty() || watched_[0] != place) {
    if (use.produced == 0) return true;
    const bool is_list = work_.terms.kind(use.range) == Kind::DataOneOf && !group_.compares_values();
    return (is_list || is_plentiful(use.range)) && (watched_.empty() || fits(place, watched_[0]));
  }
  for (std::size_t other = 1; other < group_.ranges.size(); ++other) {
    if (group_.ranges[other].produced > 0 && !fits(other, place)) return false;
  }
  return is_plentiful(use.range);
}

bool Unknowns::fits(std::size_t place, std::size_t outer) {
  return is_subset(cells_.extent(place).possible, cells_.extent(outer).certain) ||
         is_within(group_.ranges[place].range, group_.ranges[outer].range);
}

}  // namespace sequoia::datatypes
