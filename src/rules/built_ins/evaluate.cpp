// From literals to values, through an operation, and back to literals.
#include <algorithm>
#include <cassert>

#include "rules/built_ins/operations.hpp"

namespace sequoia::rules {
namespace {

Truth truth_of(bool holds) { return holds ? Truth::yes : Truth::no; }

Truth is_among(Orders possible, Orders wanted) {
  if ((possible & wanted) == 0) return Truth::no;
  return (possible & ~wanted) == 0 ? Truth::yes : Truth::unknown;
}

// The name of a datatype of XML Schema, and a form in it.
std::pair<std::string_view, std::string> spell(const Value& value) {
  using enum Space;
  const Space space = value.space;
  if (space == string) return {"string", value.text};
  if (space == boolean) return {"boolean", value.position == 0 ? "false" : "true"};
  if (space == integer || space == decimal) return {space == integer ? "integer" : "decimal", spell_number(value)};
  if (is_numeric(value)) return {promoted(space, space) == float32 ? "float" : "double", spell_number(value)};
  if (is_duration(space))
    return {space == day_duration ? "dayTimeDuration" : "yearMonthDuration", spell_duration(value)};
  if (space == zoned_time || space == local_time) return {"dateTime", spell_time(value)};
  return {space == zoned_date || space == local_date ? "date" : "time", spell_time(value)};
}

// One call of a built-in, with an operator for each shape.
struct Call {
  std::span<owl::Term> arguments;
  owl::Terms& terms;
  datatypes::DatatypeMap& map;
  std::vector<Value> values{};  // By position. Those of unbound arguments mean nothing.

  bool is_bound(std::size_t position) const { return arguments[position] != none<owl::Term>; }

  // Returns whether each bound argument has a known value.
  bool read_values() {
    values.reserve(arguments.size());
    for (const owl::Term argument : arguments) {
      std::optional<Value> value = argument == none<owl::Term> ? Value{Space::foreign} : map.value_of(argument);
      if (!value) return false;
      values.push_back(std::move(*value));
    }
    return true;
  }

  Truth bind(std::size_t position, const Value& value) {
    const auto [type, form] = spell(value);
    const owl::Term datatype = terms.leaf(owl::Kind::Datatype, std::string(xsd_namespace).append(type));
    // An ontology may have given xsd:date a meaning of its own.
    if (form.size() > longest_result || !map.knows(datatype)) return Truth::unknown;
    arguments[position] = terms.literal(form, datatype);
    return Truth::yes;
  }

  Truth operator()(Orders wanted) {
    const std::size_t left = is_bound(0) ? 0 : 1;
    const std::size_t right = is_bound(1) ? 1 : 0;
    const Truth truth = is_among(possible_orders(values[left], values[right]), wanted);
    if (truth == Truth::yes && left == right) arguments[1 - left] = arguments[left];
    return truth;
  }

  Truth operator()(Test test) const { return truth_of(test(values)); }

  Truth operator()(Function function) {
    const Outcome outcome = function(Values(values).subspan(1));
    const Value* result = std::get_if<Value>(&outcome);
    if (result == nullptr) return std::get<Truth>(outcome);
    // XPath leaves it open where the digits of 1/3 end.
    if (result->space == Space::rational) return Truth::unknown;
    return is_bound(0) ? is_among(possible_orders(values[0], *result), level) : bind(0, *result);
  }

  // The parts that are bound, with the others taken from the whole, must give the whole again.
  Truth operator()(const Constructor& constructor) {
    if (!is_bound(0)) return (*this)(constructor.build);
    std::vector<Value> parts = constructor.split(values[0]);
    if (parts.empty()) return Truth::no;
    const bool has_all_parts = arguments.size() > parts.size() && std::ranges::count(arguments, none<owl::Term>) == 0;
    if (has_all_parts) return (*this)(constructor.build);
    for (std::size_t at = 1; at < arguments.size(); ++at) {
      if (is_bound(at)) parts[at - 1] = values[at];
    }
    const Outcome outcome = constructor.build(parts);
    const Value* whole = std::get_if<Value>(&outcome);
    if (whole == nullptr || whole->key() != values[0].key()) return Truth::no;
    for (std::size_t at = 1; at < arguments.size(); ++at) {
      if (!is_bound(at) && bind(at, parts[at - 1]) == Truth::unknown) return Truth::unknown;
    }
    return Truth::yes;
  }

  // As a facet, so that the map keeps the automaton for the next call.
  Truth operator()(Match pattern_for) {
    if (!is_text(values[0]) || !is_text(values[1])) return Truth::no;
    values[0].space = Space::string;
    const std::optional<std::string> pattern = pattern_for(values[1].text);
    if (!pattern) return Truth::unknown;
    const owl::Term name = terms.leaf(owl::Kind::Text, std::string(xsd_namespace).append("pattern"));
    const owl::Term facet = terms.make(owl::Kind::FacetRestriction, {name, terms.literal(*pattern, owl::xsd_string)});
    const std::optional<datatypes::Restriction> matching = map.restrict(owl::xsd_string, std::span(&facet, 1));
    return matching && matching->exact ? truth_of(matching->contains(values[0])) : Truth::unknown;
  }
};

}  // namespace

const BuiltIn* find_built_in(std::string_view iri, std::size_t arity) {
  constexpr std::string_view swrlb = "http://www.w3.org/2003/11/swrlb#";
  if (!iri.starts_with(swrlb)) return nullptr;
  for (const auto family : {comparison_built_ins(), number_built_ins(), string_built_ins(), time_built_ins()}) {
    const auto found = std::ranges::find(family, iri.substr(swrlb.size()), &BuiltIn::name);
    if (found != family.end() && arity >= found->fewest_arguments && arity <= found->most_arguments) return &*found;
  }
  return nullptr;
}

bool can_evaluate(const BuiltIn& built_in, const std::vector<bool>& is_bound) {
  const bool has_inputs = std::find(is_bound.begin() + 1, is_bound.end(), false) == is_bound.end();
  if (std::holds_alternative<Function>(built_in.operation)) return has_inputs;
  const bool works_both_ways = std::holds_alternative<Constructor>(built_in.operation) || built_in.name == "equal";
  return works_both_ways ? is_bound[0] || has_inputs : is_bound[0] && has_inputs;
}

Truth evaluate(const BuiltIn& built_in, std::span<owl::Term> arguments, owl::Terms& terms,
               datatypes::DatatypeMap& map) {
  assert(arguments.size() >= built_in.fewest_arguments && arguments.size() <= built_in.most_arguments);
  for (const owl::Term argument : arguments) {
    if (argument != none<owl::Term> && terms.kind(argument) != owl::Kind::Literal) return Truth::no;
  }
  Call call{arguments, terms, map};
  const Orders* wanted = std::get_if<Orders>(&built_in.operation);
  if (wanted != nullptr && call.is_bound(0) && call.is_bound(1)) {
    if (const auto order = quick_order(terms, arguments[0], arguments[1])) return is_among(*order, *wanted);
  }
  return call.read_values() ? std::visit(call, built_in.operation) : Truth::unknown;
}

}  // namespace sequoia::rules
