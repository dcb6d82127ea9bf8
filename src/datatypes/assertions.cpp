#include "datatypes/assertions.hpp"

#include <algorithm>

namespace sequoia::datatypes {
namespace {

using owl::Kind;
using owl::Term;

}  // namespace

Assertions::Assertions(Workspace& work, ValueClasses& classes)
    : work_(work), classes_(classes), group_(classes.group()) {
  holdings_.reserve(group_.assertions.size());
  for (const Term axiom : group_.assertions) {
    holdings_.push_back({work.terms.operand(axiom, 1), read(work.terms.operand(axiom, 2))});
  }
  numbers_ = {};
  if (!group_.keyed) return;
  for (const std::uint32_t cell : classes.scarce_cells()) list_scarce_cell(cell);
}

std::uint32_t Assertions::read(Term literal) {
  const std::optional<Value> value = work_.map.value_of(literal);
  if (group_.compares_values()) {
    // No key of a value starts with a digit.
    const auto [known, is_new] =
        numbers_.try_emplace(value ? value->key() : std::to_string(index(literal)), values_.size());
    if (!is_new) return known->second;
  }
  if (value) {
    const std::uint32_t cell = classes_.cells().cell_of(*value);
    classes_.unknowns().check_literal(literal, cell);
    values_.push_back({classes_.cell_class(cell), literal, classes_.cells().size(cell) == 1});
  } else {
    classes_.unknowns().check_literal(literal, std::nullopt);
    const bool is_doubtful = !is_plain_date(work_.terms, literal);
    // It could be one of the few values that a restriction has to use up.
    if (is_doubtful && !classes_.scarce_cells().empty()) classes_.unknowns().omit(literal);
    values_.push_back({classes_.class_of_unknown(literal), literal, false, is_doubtful});
  }
  return static_cast<std::uint32_t>(values_.size() - 1);
}

// A key can be shared through the unnamed values of a small cell, which are then listed one by one.
void Assertions::list_scarce_cell(std::uint32_t cell) {
  const Count size = classes_.cells().size(cell);
  if (size > work_.limits.listed_key_values) {
    const auto key = std::ranges::find_if(work_.given, [&](Term axiom) {
      const std::span<const Term> columns = work_.terms.operands(axiom);
      return work_.terms.kind(axiom) == owl::Kind::HasKey &&
             std::ranges::find_first_of(columns, group_.properties) != columns.end();
    });
    return work_.omit("key over a large finite range", key != work_.given.end() ? *key : group_.properties[0]);
  }
  const Term base = classes_.cell_class(cell);
  if (by_base_.empty()) {
    for (std::uint32_t value = 0; value < values_.size(); ++value) by_base_[values_[value].base].push_back(value);
  }
  Set members = by_base_[base];
  while (members.size() < size) {
    members.push_back(static_cast<std::uint32_t>(values_.size()));
    values_.push_back({base, none<Term>, size == 1});
  }
  std::vector<Term> tokens;
  for (const std::uint32_t value : members) tokens.push_back(own_class(value));
  work_.cover(base, tokens);
  forced_values_.insert(forced_values_.end(), members.begin(), members.end());
}

Term Assertions::own_class(std::uint32_t value) {
  Entry& entry = values_[value];
  if (entry.own_class == none<Term>) entry.own_class = entry.is_alone ? entry.base : new_token(entry);
  return entry.own_class;
}

Term Assertions::new_token(const Entry& entry) {
  const Term token = work_.fresh_class("value");
  work_.imply(token, entry.base);
  classes_.limit(token, 1);
  if (!entry.is_doubtful) tokens_.push_back(token);
  return token;
}

void Assertions::check_doubtful_values(const std::vector<std::uint32_t>& components) {
  if (std::ranges::none_of(values_, &Entry::is_doubtful)) return;
  absl::flat_hash_map<std::uint32_t, std::uint32_t> first_values;
  for (std::size_t position = 0; position < holdings_.size(); ++position) {
    const std::uint32_t value = holdings_[position].value;
    const std::uint32_t first = first_values.try_emplace(group_.keyed ? 0 : components[position], value).first->second;
    if (first == value || !(values_[first].is_doubtful || values_[value].is_doubtful)) continue;
    classes_.unknowns().omit(values_[values_[value].is_doubtful ? value : first].literal);
  }
}

std::vector<Term> Assertions::choose_tokens(const std::vector<std::uint32_t>& components) {
  Set order = all_below(holdings_.size());
  const auto rank = [&](std::uint32_t position) {
    const std::uint32_t value = holdings_[position].value;
    return std::tuple(components[position], values_[value].base, value);
  };
  std::ranges::sort(order, {}, rank);

  std::vector<Term> fillers(holdings_.size());
  absl::flat_hash_map<std::pair<Term, bool>, std::vector<Term>> reusable;
  std::size_t taken = 0;  // Of the tokens of this cell, by this component.
  for (std::size_t step = 0; step < order.size(); ++step) {
    const auto [component, base, value] = rank(order[step]);
    const auto [last_component, last_base, last_value] = rank(order[step > 0 ? step - 1 : 0]);
    const Entry& entry = values_[value];
    if (component != last_component || base != last_base) taken = 0;
    if (step > 0 && component == last_component && value == last_value) {
      fillers[order[step]] = fillers[order[step - 1]];
    } else if (entry.is_alone || entry.own_class != none<Term> || work_.shortcuts == Shortcuts::off) {
      fillers[order[step]] = own_class(value);
    } else {
      std::vector<Term>& tokens = reusable[{base, entry.is_doubtful}];
      while (tokens.size() <= taken) tokens.push_back(new_token(entry));
      fillers[order[step]] = tokens[taken++];
    }
  }
  return fillers;
}

void Assertions::finish(Equalities* equalities) {
  std::vector<Term> fillers;
  if (group_.compares_values() && !holdings_.empty()) {
    std::vector<std::uint32_t> components(holdings_.size());
    std::ranges::transform(holdings_, components.begin(),
                           [&](const Holding& holding) { return equalities->component(holding.individual); });
    check_doubtful_values(components);
    // A key needs tokens only for the values that are shared, and has made those.
    if (group_.bounded || group_.separated) fillers = choose_tokens(components);
  }
  for (std::size_t position = 0; position < holdings_.size(); ++position) {
    const Entry& entry = values_[holdings_[position].value];
    const Term plain = entry.own_class == none<Term> ? entry.base : entry.own_class;
    const Term property = work_.terms.operand(group_.assertions[position], 0);
    const Term restriction =
        work_.terms.make(Kind::ObjectSomeValuesFrom, {property, fillers.empty() ? plain : fillers[position]});
    work_.add(Kind::ClassAssertion, {restriction, holdings_[position].individual});
  }
  work_.keep_apart(tokens_);
}

}  // namespace sequoia::datatypes
