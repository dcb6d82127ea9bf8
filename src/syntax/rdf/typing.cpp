#include "syntax/rdf/typing.hpp"

#include <absl/container/flat_hash_map.h>

#include <utility>

namespace sequoia::syntax::rdf {
namespace {

using owl::Kind;

Traits traits_of_kind(Kind kind) {
  switch (kind) {
    case Kind::Class:
      return trait::owl_class;
    case Kind::Datatype:
      return trait::datatype;
    case Kind::ObjectProperty:
      return trait::object_property;
    case Kind::DataProperty:
      return trait::data_property;
    case Kind::AnnotationProperty:
      return trait::annotation_property;
    default:
      return trait::individual;
  }
}

// What the uses of a property suggest, from the surest to the weakest.
struct Evidence {
  Traits required = 0;      // Only this kind fits an axiom or restriction that it is in.
  bool logical = false;     // It is in a restriction, key or the like that fits both kinds.
  bool annotation = false;  // It is related to an annotation property.
  Traits by_range = 0;
  Traits by_values = 0;

  void merge(const Evidence& other) {
    required |= other.required;
    logical |= other.logical;
    annotation |= other.annotation;
    by_range |= other.by_range;
    by_values |= other.by_values;
  }

  Traits verdict() const {
    if (required != 0) return required;
    if (annotation && !logical) return trait::annotation_property;
    if (by_range != 0) return by_range;
    return by_values == trait::data_property ? trait::data_property : trait::object_property;
  }
};

// Undeclared properties that a hierarchy links must be of one kind, so they form a set and pool their evidence.
class PropertyTyping {
 public:
  explicit PropertyTyping(Graph& graph) : graph_(graph) {}

  void run() {
    for (const Triple& triple : graph_.triples()) {
      if (is_syntax_predicate(triple.predicate)) observe(triple);
    }
    if (open_.empty()) return;
    for (const Triple& triple : graph_.triples()) {
      if (!is_syntax_predicate(triple.predicate) && open_.contains(triple.predicate)) {
        note(triple.predicate, {.by_values = kind_for_value(triple.object)});
      }
    }
    for (const auto& [node, entry] : open_) graph_.mark(node, open_.at(root(node)).evidence.verdict());
  }

 private:
  struct Entry {
    Node parent;
    Evidence evidence;
  };

  void observe(const Triple& triple) {
    const auto [subject, predicate, object] = triple;
    switch (index(predicate)) {
      case index("rdf:type"_node):
        if (object == "owl:FunctionalProperty"_node) return note_weakly(subject, 0);
        if (object == "owl:AllDisjointProperties"_node) return link_all(members_of(graph_, subject));
        if (is_characteristic(object)) require(subject, trait::object_property);
        return;
      case index("owl:inverseOf"_node):
        require(subject, trait::object_property);
        return require(object, trait::object_property);
      case index("owl:propertyChainAxiom"_node):
      case index("owl:propertyChain"_node):
        require(subject, trait::object_property);
        return require_all(object, trait::object_property);
      case index("owl:onProperty"_node):
        return require(object, kind_for_restriction(subject));
      case index("owl:onProperties"_node):
        return require_all(object, trait::data_property);
      case index("owl:hasKey"_node):
        return require_all(object, 0);
      case index("owl:assertionProperty"_node):
        return require(object, has(subject, "owl:targetValue"_node) ? trait::data_property : trait::object_property);
      case index("swrl:propertyPredicate"_node):
        return require(object, graph_.contains({subject, "rdf:type"_node, "swrl:DatavaluedPropertyAtom"_node})
                                   ? trait::data_property
                                   : trait::object_property);
      case index("rdfs:domain"_node):
        return note_weakly(subject, 0);
      case index("rdfs:range"_node):
        return note_weakly(subject, kind_for_filler(object));
      case index("rdfs:subPropertyOf"_node):
      case index("owl:equivalentProperty"_node):
      case index("owl:propertyDisjointWith"_node):
        return link(subject, object);
      default:
        return;
    }
  }

  bool has(Node subject, Node predicate) const { return !graph_.about(subject, predicate).empty(); }

  Traits kind_for_value(Node value) const {
    return graph_.is_literal(value) ? trait::data_property : trait::object_property;
  }

  Traits kind_for_filler(Node filler) const {
    const Sort sort = sort_of(graph_, filler);
    return sort == Sort::unknown ? 0 : (sort == Sort::data_range ? trait::data_property : trait::object_property);
  }

  Traits kind_for_restriction(Node restriction) const {
    if (has(restriction, "owl:hasSelf"_node) || has(restriction, "owl:onClass"_node)) return trait::object_property;
    if (has(restriction, "owl:onDataRange"_node)) return trait::data_property;
    if (const Node value = graph_.only_object(restriction, "owl:hasValue"_node); value != none<Node>) {
      return kind_for_value(value);
    }
    for (const Node quantifier : {"owl:someValuesFrom"_node, "owl:allValuesFrom"_node}) {
      if (const Node filler = graph_.only_object(restriction, quantifier); filler != none<Node>) {
        return kind_for_filler(filler);
      }
    }
    return 0;
  }

  bool is_open(Node node) const {
    return graph_.is_iri(node) && !is_syntax_predicate(node) && !graph_.has(node, trait::logical_property);
  }
  bool is_undeclared(Node node) const { return is_open(node) && !graph_.has(node, trait::annotation_property); }

  // Even a declared annotation property must be logical too here. No kind means either.
  void require(Node property, Traits kind) {
    if (is_open(property)) note(property, {.required = kind, .logical = true});
  }

  void require_all(Node list, Traits kind) {
    for (const Node member : graph_.list(list).value_or(std::vector<Node>())) require(member, kind);
  }

  void note_weakly(Node property, Traits kind) {
    if (is_undeclared(property)) note(property, {.by_range = kind});
  }

  void link(Node first, Node second) {
    if (!is_undeclared(first)) std::swap(first, second);
    if (!is_undeclared(first)) return;
    if (!is_undeclared(second)) {
      const Traits kind = graph_.is_blank(second) ? trait::object_property : graph_.traits(second);
      return note(first, {.required = static_cast<Traits>(kind & trait::logical_property),
                          .annotation = (kind & trait::annotation_property) != 0});
    }
    const Node absorbed = root(second);
    note(first, Evidence(open_.at(absorbed).evidence));
    const Node parent = root(first);
    open_.at(absorbed).parent = parent;
  }

  void link_all(const std::optional<std::vector<Node>>& properties) {
    for (std::size_t next = 1; properties && next < properties->size(); ++next) {
      link((*properties)[next - 1], (*properties)[next]);
    }
  }

  void note(Node property, const Evidence& evidence) { open_.at(root(property)).evidence.merge(evidence); }

  Node root(Node node) {
    Entry* entry = &open_.try_emplace(node, Entry{node, {}}).first->second;
    while (entry->parent != node) {
      node = entry->parent = open_.at(entry->parent).parent;
      entry = &open_.at(node);
    }
    return node;
  }

  Graph& graph_;
  absl::flat_hash_map<Node, Entry> open_;
};

Node first_member(const Graph& graph, Node node, Node predicate) {
  const Node list = graph.only_object(node, predicate);
  return list == none<Node> ? list : graph.only_object(list, "rdf:first"_node);
}

}  // namespace

void infer_kinds(Graph& graph, const owl::Terms& known) {
  for (std::uint32_t position = 0; position < known.size(); ++position) {
    const auto term = id_at<owl::Term>(position);
    if (!owl::is_entity(known.kind(term))) continue;
    const Node node = graph.find_iri(known.text(term));
    if (node != none<Node>) graph.mark(node, traits_of_kind(known.kind(term)));
  }
  PropertyTyping(graph).run();
}

Sort sort_of(const Graph& graph, Node node) {
  // An untyped union or the like is of the sort of its first operand. Real ones show it within a step or two.
  constexpr int most_steps = 16;
  for (int step = 0; step < most_steps && node != none<Node>; ++step) {
    if (graph.has(node, trait::datatype)) return Sort::data_range;
    if (graph.has(node, trait::owl_class) && graph.is_iri(node)) return Sort::class_expression;
    const std::span<const Triple> triples = graph.about(node);
    if (triples.empty() || !is_constructor(triples[0].predicate)) break;
    const Node constructor = triples[0].predicate;
    if (is_restriction_constructor(constructor)) return Sort::class_expression;
    if (constructor == "owl:datatypeComplementOf"_node || constructor == "owl:onDatatype"_node) return Sort::data_range;
    const Node operand =
        constructor == "owl:complementOf"_node ? triples[0].object : first_member(graph, node, constructor);
    if (constructor == "owl:oneOf"_node && operand != none<Node>) {
      return graph.is_literal(operand) ? Sort::data_range : Sort::class_expression;
    }
    node = operand;
  }
  return Sort::unknown;
}

std::optional<std::vector<Node>> members_of(const Graph& graph, Node group) {
  const bool has_members = !graph.about(group, "owl:members"_node).empty();
  return graph.list(graph.only_object(group, has_members ? "owl:members"_node : "owl:distinctMembers"_node));
}

}  // namespace sequoia::syntax::rdf
