#include "syntax/rdf/graph.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "syntax/common/messages.hpp"

namespace sequoia::syntax::rdf {
namespace {

using owl::Kind;

// Without sharing, reading takes a few steps for each triple.
constexpr std::size_t free_steps = 10'000'000;
constexpr std::size_t steps_per_triple = 100;

}  // namespace

Graph::Graph() {
  for (const std::string_view name : vocabulary) {
    const Node node = enrol(nodes_.leaf(iri_kind, expand_vocabulary(name)));
    if (is_builtin_annotation(node)) mark(node, trait::annotation_property);
    if (is_builtin_datatype(node)) mark(node, trait::datatype);
  }
}

Node Graph::enrol(owl::Term term) {
  while (traits_.size() < size()) traits_.push_back(0);
  return node_of(term);
}

Node Graph::iri(std::string_view text) {
  const std::uint32_t before = size();
  const Node node = enrol(nodes_.leaf(iri_kind, text));
  if (size() > before && is_in_xsd_namespace(text)) mark(node, trait::datatype);
  if (size() > before && is_in_reserved_namespace(text)) mark(node, trait::reserved);
  return node;
}

Node Graph::blank(std::string_view label) { return enrol(nodes_.leaf(Kind::AnonymousIndividual, label)); }

Node Graph::literal(const Literal& value) {
  if (value.datatype != none<Node>) mark(value.datatype, trait::types_a_literal);
  const owl::Term qualifier =
      value.datatype != none<Node> ? term(value.datatype) : nodes_.leaf(Kind::Text, value.language);
  return enrol(nodes_.make(Kind::Literal, {nodes_.leaf(Kind::Text, value.text), qualifier}));
}

Graph::Literal Graph::literal_value(Node node) const {
  const std::span<const owl::Term> parts = nodes_.operands(term(node));
  if (nodes_.kind(parts[1]) == iri_kind) return {nodes_.text(parts[0]), node_of(parts[1]), {}};
  return {nodes_.text(parts[0]), none<Node>, nodes_.text(parts[1])};
}

Node Graph::find_iri(std::string_view text) const {
  const owl::Term found = nodes_.find(iri_kind, text);
  return found == none<owl::Term> ? none<Node> : node_of(found);
}

void Graph::retract_latest(Node subject) {
  while (!triples_.empty() && triples_.back().subject == subject) triples_.pop_back();
}

void Graph::finish() {
  const std::vector<Triple> added = std::exchange(triples_, {});
  sort_triples(added);
  if (parts_.size() > 1) find_files(added);
  refuse_cyclic_lists();
}

// A counting sort by subject leaves only the few triples of each subject to compare.
void Graph::sort_triples(std::span<const Triple> added) {
  starts_.assign(size() + 1, 0);
  for (const Triple& triple : added) ++starts_[index(triple.subject)];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  triples_.resize(added.size());
  for (auto triple = added.rbegin(); triple != added.rend(); ++triple) {
    triples_[--starts_[index(triple->subject)]] = *triple;
  }
  std::uint32_t kept = 0;
  for (std::uint32_t subject = 0; subject < size(); ++subject) {
    const auto first = triples_.begin() + std::exchange(starts_[subject], kept);
    const auto last = triples_.begin() + starts_[subject + 1];
    std::sort(first, last);
    std::for_each(first, std::unique(first, last), [&](const Triple& triple) { triples_[kept++] = triple; });
  }
  starts_.back() = kept;
  triples_.resize(kept);
}

void Graph::find_files(std::span<const Triple> added) {
  files_.resize(triples_.size());
  for (auto part = parts_.rbegin(); part != parts_.rend(); added = added.first(part++->start)) {
    for (const Triple& triple : added.subspan(part->start)) {
      const std::span<const Triple> all = about(triple.subject);
      files_[&*std::lower_bound(all.begin(), all.end(), triple) - triples_.data()] = part->file;
    }
  }
}

void Graph::refuse_cyclic_lists() const {
  std::vector<Node> reached_from(size(), none<Node>);
  for (const Triple& triple : triples_) {
    if (triple.predicate != "rdf:rest"_node || reached_from[index(triple.subject)] != none<Node>) continue;
    Node cell = triple.subject;
    for (; cell != none<Node> && reached_from[index(cell)] == none<Node>; cell = only_object(cell, "rdf:rest"_node)) {
      reached_from[index(cell)] = triple.subject;
    }
    if (cell != none<Node> && reached_from[index(cell)] == triple.subject) {
      throw MalformedGraph{cell, "a cyclic rdf:List: following rdf:rest never reaches rdf:nil"};
    }
  }
}

std::span<const Triple> Graph::about(Node subject) const {
  return {triples_.data() + starts_[index(subject)], triples_.data() + starts_[index(subject) + 1]};
}

std::span<const Triple> Graph::about(Node subject, Node predicate) const {
  const std::span<const Triple> all = about(subject);
  const auto [first, last] =
      std::equal_range(all.begin(), all.end(), Triple{subject, predicate, {}},
                       [](const Triple& left, const Triple& right) { return left.predicate < right.predicate; });
  return {first, last};
}

bool Graph::contains(const Triple& triple) const {
  const std::span<const Triple> all = about(triple.subject);
  return std::binary_search(all.begin(), all.end(), triple);
}

Node Graph::only_object(Node subject, Node predicate) const {
  const std::span<const Triple> found = about(subject, predicate);
  return found.size() == 1 ? found[0].object : none<Node>;
}

// RDF has no lists of its own but the empty one, so an unknown name in its namespace is rdf:nil misspelt.
bool Graph::ends_list(Node cell) const {
  if (cell == "rdf:nil"_node) return true;
  return cell != none<Node> && has(cell, trait::reserved) && text(cell).starts_with(rdf_namespace) &&
         about(cell).empty();
}

std::optional<std::vector<Node>> Graph::list(Node head) const {
  std::vector<Node> members;
  for (Node cell = head; !ends_list(cell); cell = only_object(cell, "rdf:rest"_node)) {
    const Node member = cell == none<Node> ? cell : only_object(cell, "rdf:first"_node);
    if (member == none<Node>) return std::nullopt;
    spend(head, 1);
    members.push_back(member);
  }
  return members;
}

void Graph::spend(Node node, std::size_t steps) const {
  spent_ += steps;
  if (spent_ <= free_steps + steps_per_triple * triples_.size()) return;
  throw MalformedGraph{node, "shared blank nodes expand past the limit (" + std::to_string(steps_per_triple) +
                                 " times the number of triples)"};
}

std::string Graph::describe(const Triple& triple) const {
  return describe(triple.subject, true) + " " + describe(triple.predicate, false) + " " + describe(triple.object, true);
}

std::string Graph::describe(Node node, bool with_contents) const {
  constexpr std::size_t most_triples_shown = 4;
  if (is_vocabulary(node)) return std::string(vocabulary[index(node)]);
  if (is_iri(node)) return "<" + std::string(text(node)) + ">";
  if (is_literal(node)) return in_quotes(literal_value(node).text);
  if (!with_contents) return "[...]";
  std::string result = "[";
  for (const Triple& triple : about(node).first(std::min(about(node).size(), most_triples_shown))) {
    result.append(result.size() > 1 ? "; " : "").append(describe(triple.predicate, false));
    result.append(" ").append(describe(triple.object, false));
  }
  return result + "]";
}

}  // namespace sequoia::syntax::rdf
