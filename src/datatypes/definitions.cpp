#include "datatypes/definitions.hpp"

#include <algorithm>

namespace sequoia::datatypes {
namespace {

using owl::Kind;
using owl::Term;

}  // namespace

Definitions::Definitions(const owl::Terms& terms, std::span<const Term> axioms, DatatypeMap& map,
                         owl::Omissions& omissions)
    : terms_(terms), omissions_(omissions), too_high_(static_cast<std::uint32_t>(map.limits().definition_depth) + 1) {
  std::vector<Term> defined;
  for (const Term axiom : axioms) {
    if (terms.kind(axiom) != Kind::DatatypeDefinition) continue;
    const Term datatype = terms.operand(axiom, 0);
    const Term range = terms.operand(axiom, 1);
    if (datatype == range) continue;
    map.give_up(datatype);
    if (map.knows(datatype) || terms.operand(axioms_.try_emplace(datatype, axiom).first->second, 1) != range)
      omit(axiom);
    defined.push_back(datatype);
  }
  for (const Term datatype : defined) height(datatype, 0);
}

Term Definitions::unfold(Term range) const {
  for (auto entry = axioms_.find(range); entry != axioms_.end(); entry = axioms_.find(range)) {
    range = terms_.operand(entry->second, 1);
  }
  return range;
}

// A datatype counts as too high while it is being measured, which is how a cycle shows.
std::uint32_t Definitions::height(Term range, std::uint32_t depth) {
  if (!owl::is_data_range(terms_.kind(range))) return 0;
  if (depth >= too_high_) return too_high_;
  std::uint32_t highest = 0;
  for (const Term operand : terms_.operands(range)) highest = std::max(highest, height(operand, depth + 1) + 1);
  const auto definition = axioms_.find(range);
  if (definition == axioms_.end()) return highest;
  const auto [known, is_new] = heights_.try_emplace(range, too_high_);
  if (!is_new) return known->second;
  known->second = height(terms_.operand(definition->second, 1), depth + 1) + 1;
  if (known->second < too_high_) return known->second;
  omit(definition->second);
  axioms_.erase(definition);
  return 0;
}

void Definitions::omit(Term axiom) { omissions_.add("irregular datatype definition", terms_, axiom); }

}  // namespace sequoia::datatypes
