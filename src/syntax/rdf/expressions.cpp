#include "syntax/rdf/expressions.hpp"

#include <algorithm>
#include <utility>

#include "syntax/common/messages.hpp"
#include "syntax/rdf/typing.hpp"

namespace sequoia::syntax::rdf {
namespace {

using owl::Kind;
using owl::Term;

constexpr Term failed = none<Term>;

std::string_view trimmed_text(const Graph& graph, Node node) {
  constexpr std::string_view blanks = " \t\r\n";
  std::string_view text = graph.is_literal(node) ? graph.literal_value(node).text : "";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool is_complete(std::span<const Term> operands) {
  return std::find(operands.begin(), operands.end(), failed) == operands.end();
}

}  // namespace

bool add_axiom(Builder& builder, Kind kind, std::span<const Term> operands) {
  if (!is_complete(operands)) return false;
  builder.axiom(kind, operands);
  return true;
}

Node inverted_property(const Graph& graph, Node node) {
  if (!graph.is_blank(node)) return none<Node>;
  for (const Triple& triple : graph.about(node, "owl:inverseOf"_node)) {
    if (graph.is_iri(triple.object)) return triple.object;
    graph.spend(node, 1);
  }
  return none<Node>;
}

Term Expressions::entity(Kind kind, Node node) {
  Term& last = memos_[index(node)].term;
  if (last == failed || builder_.terms().kind(last) != kind) last = builder_.entity(kind, graph_.text(node));
  return last;
}

Term Expressions::class_expression(Node node) {
  if (node == none<Node> || graph_.is_literal(node)) return failed;
  if (graph_.is_blank(node)) return anonymous(node, false);
  if (graph_.has(node, trait::datatype) && !graph_.has(node, trait::owl_class)) return failed;
  return entity(Kind::Class, node);
}

Term Expressions::data_range(Node node) {
  if (node == none<Node> || graph_.is_literal(node)) return failed;
  if (graph_.is_blank(node)) return anonymous(node, true);
  // Both hold every value, and OWL 1 files use them so.
  if (node == "rdfs:Resource"_node || node == "owl:Thing"_node) return owl::rdfs_literal;
  if (graph_.has(node, trait::owl_class) && !graph_.has(node, trait::datatype)) return failed;
  return entity(Kind::Datatype, node);
}

Term Expressions::object_property(Node node) {
  if (node == none<Node>) return failed;
  if (graph_.is_blank(node)) return make(Kind::ObjectInverseOf, {object_property(inverted_property(graph_, node))});
  const bool fits = graph_.has(node, trait::object_property) && !is_syntax_predicate(node);
  return fits ? entity(Kind::ObjectProperty, node) : failed;
}

Term Expressions::data_property(Node node) {
  if (node == none<Node> || !graph_.is_iri(node) || is_syntax_predicate(node)) return failed;
  return graph_.has(node, trait::data_property) ? entity(Kind::DataProperty, node) : failed;
}

Term Expressions::individual(Node node) {
  if (node == none<Node> || graph_.is_literal(node)) return failed;
  if (graph_.is_iri(node)) return entity(Kind::NamedIndividual, node);
  return builder_.entity(Kind::AnonymousIndividual, graph_.text(node));
}

Term Expressions::literal(Node node) {
  if (node == none<Node> || !graph_.is_literal(node)) return failed;
  const Graph::Literal value = graph_.literal_value(node);
  if (value.datatype == none<Node>) return builder_.terms().tagged_literal(value.text, value.language);
  return builder_.terms().literal(value.text, entity(Kind::Datatype, value.datatype));
}

TermList Expressions::all(const std::optional<std::vector<Node>>& nodes, Reading reading) {
  if (!nodes) return {failed};
  TermList terms;
  terms.reserve(nodes->size());
  for (const Node node : *nodes) terms.push_back((this->*reading)(node));
  return terms;
}

Term Expressions::make(Kind kind, std::span<const Term> operands) {
  return is_complete(operands) ? builder_.expression(kind, operands) : failed;
}

// A node is read once, however often it is used. Its height and size still count at each use, since later stages see a
// tree.
Term Expressions::anonymous(Node node, bool data) {
  Memo& memo = memos_[index(node)];
  if (memo.height > 0) {
    reach(node, depth_ + memo.height);
    graph_.spend(node, memo.steps);
  } else {
    if (memo.entered) throw MalformedGraph{node, "a cyclic expression: a blank node is a part of itself"};
    memo.entered = true;
    const std::uint32_t deepest_outside = std::exchange(deepest_, 0);
    const std::size_t spent_before = graph_.spent();
    reach(node, ++depth_);
    graph_.spend(node, 1);
    const Sort sort = sort_of(graph_, node);
    memo.term = intersect_definitions(node, sort == Sort::unknown ? data : sort == Sort::data_range);
    memo.height = static_cast<std::uint16_t>(deepest_ - --depth_);
    memo.steps = static_cast<std::uint32_t>(std::min<std::size_t>(graph_.spent() - spent_before, UINT32_MAX));
    deepest_ = std::max(deepest_, deepest_outside);
  }
  return memo.term != failed && owl::is_data_range(builder_.terms().kind(memo.term)) == data ? memo.term : failed;
}

void Expressions::reach(Node node, std::uint32_t depth) {
  if (depth > owl::max_nesting_depth) throw MalformedGraph{node, too_deep_message()};
  deepest_ = std::max(deepest_, depth);
}

Term Expressions::intersect_definitions(Node node, bool data) {
  const std::span<const Triple> triples = graph_.about(node);
  const auto define = [&](const Triple& triple) { return data ? data_definition(triple) : class_definition(triple); };
  if (triples.empty() || !is_constructor(triples[0].predicate)) return failed;
  const Term first = define(triples[0]);
  TermList others;
  for (std::size_t next = 1; next < triples.size() && is_constructor(triples[next].predicate); ++next) {
    const Term other = define(triples[next]);
    if (other == first) continue;
    others.push_back(other);
    extra_definitions_.push_back(triples[next]);
  }
  if (others.empty()) return first;
  others.push_back(first);
  reach(node, deepest_ + 1);
  return make(data ? Kind::DataIntersectionOf : Kind::ObjectIntersectionOf, others);
}

Term Expressions::class_definition(const Triple& triple) {
  switch (index(triple.predicate)) {
    case index("owl:intersectionOf"_node):
      return make(Kind::ObjectIntersectionOf, list(triple.object, &Expressions::class_expression));
    case index("owl:unionOf"_node):
      return make(Kind::ObjectUnionOf, list(triple.object, &Expressions::class_expression));
    case index("owl:complementOf"_node):
      return make(Kind::ObjectComplementOf, {class_expression(triple.object)});
    case index("owl:oneOf"_node):
      return make(Kind::ObjectOneOf, list(triple.object, &Expressions::individual));
    default:
      return is_restriction_constructor(triple.predicate) ? restriction(triple) : failed;
  }
}

Term Expressions::data_definition(const Triple& triple) {
  switch (index(triple.predicate)) {
    case index("owl:intersectionOf"_node):
      return make(Kind::DataIntersectionOf, list(triple.object, &Expressions::data_range));
    case index("owl:unionOf"_node):
      return make(Kind::DataUnionOf, list(triple.object, &Expressions::data_range));
    case index("owl:complementOf"_node):
    case index("owl:datatypeComplementOf"_node):
      return make(Kind::DataComplementOf, {data_range(triple.object)});
    case index("owl:oneOf"_node):
      return make(Kind::DataOneOf, list(triple.object, &Expressions::literal));
    case index("owl:onDatatype"_node): {
      if (!graph_.is_iri(triple.object)) return failed;
      TermList operands = list(graph_.only_object(triple.subject, "owl:withRestrictions"_node), &Expressions::facet);
      operands.insert(operands.begin(), entity(Kind::Datatype, triple.object));
      return make(Kind::DatatypeRestriction, operands);
    }
    default:
      return failed;
  }
}

Term Expressions::facet(Node node) {
  Term result = failed;
  graph_.spend(node, graph_.about(node).size());
  for (const Triple& triple : graph_.about(node)) {
    if (!is_facet(triple.predicate)) continue;
    if (result != failed || !graph_.is_literal(triple.object)) return failed;
    result = builder_.facet(graph_.text(triple.predicate), literal(triple.object));
  }
  return result;
}

Term Expressions::restriction(const Triple& triple) {
  const Node property = graph_.only_object(triple.subject, "owl:onProperty"_node);
  switch (index(triple.predicate)) {
    case index("owl:someValuesFrom"_node):
    case index("owl:allValuesFrom"_node):
      return quantifier(triple, property);
    case index("owl:hasValue"_node):
      return graph_.is_literal(triple.object)
                 ? make(Kind::DataHasValue, {data_property(property), literal(triple.object)})
                 : make(Kind::ObjectHasValue, {object_property(property), individual(triple.object)});
    case index("owl:hasSelf"_node): {
      const std::string_view value = trimmed_text(graph_, triple.object);
      return value == "true" || value == "1" ? make(Kind::ObjectHasSelf, {object_property(property)}) : failed;
    }
    default:
      return cardinality(triple, property);
  }
}

Term Expressions::quantifier(const Triple& triple, Node property) {
  const bool some = triple.predicate == "owl:someValuesFrom"_node;
  const Term role = object_property(property);
  if (role != failed && (data_property(property) == failed || sort_of(graph_, triple.object) != Sort::data_range)) {
    return make(some ? Kind::ObjectSomeValuesFrom : Kind::ObjectAllValuesFrom, {role, class_expression(triple.object)});
  }
  TermList operands = property != none<Node> ? TermList{data_property(property)}
                                             : list(graph_.only_object(triple.subject, "owl:onProperties"_node),
                                                    &Expressions::data_property);
  if (operands.empty()) return failed;
  operands.push_back(data_range(triple.object));
  return make(some ? Kind::DataSomeValuesFrom : Kind::DataAllValuesFrom, operands);
}

// Drafts of OWL 2 put owl:onClass beside the unqualified predicates, so a filler counts with either.
Term Expressions::cardinality(const Triple& triple, Node property) {
  const bool on_class = !graph_.about(triple.subject, "owl:onClass"_node).empty();
  const bool on_data = !graph_.about(triple.subject, "owl:onDataRange"_node).empty();
  if (triple.predicate >= "owl:minQualifiedCardinality"_node && !on_class && !on_data) return failed;
  const Term role = on_data ? failed : object_property(property);
  const Term attribute = on_class ? failed : data_property(property);
  if ((role == failed) == (attribute == failed)) return failed;

  Term filler = role != failed ? owl::thing : owl::rdfs_literal;
  if (on_class) filler = class_expression(graph_.only_object(triple.subject, "owl:onClass"_node));
  if (on_data) filler = data_range(graph_.only_object(triple.subject, "owl:onDataRange"_node));
  // The predicates and the kinds both come in the order minimum, maximum, exact.
  const std::uint32_t bound = (index(triple.predicate) - index("owl:minCardinality"_node)) % 3;
  const Kind minimum = role != failed ? Kind::ObjectMinCardinality : Kind::DataMinCardinality;
  return make(id_at<Kind>(index(minimum) + bound), {number(triple.object), role != failed ? role : attribute, filler});
}

Term Expressions::number(Node node) {
  std::string_view text = trimmed_text(graph_, node);
  if (text.ends_with(".0")) text.remove_suffix(2);
  return builder_.number(text);
}

}  // namespace sequoia::syntax::rdf
