// The triples that may carry logic, of all the RDF documents in an import closure, and what is known of each node.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/rdf/vocabulary.hpp"

namespace sequoia::syntax::rdf {

struct Triple {
  Node subject;
  Node predicate;
  Node object;

  auto operator<=>(const Triple&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it
};

// A set of these. A node may be several things at once.
using Traits = std::uint16_t;
namespace trait {
inline constexpr Traits owl_class = 1 << 0;
inline constexpr Traits datatype = 1 << 1;
inline constexpr Traits object_property = 1 << 2;
inline constexpr Traits data_property = 1 << 3;
inline constexpr Traits annotation_property = 1 << 4;
inline constexpr Traits individual = 1 << 5;
inline constexpr Traits variable = 1 << 6;
inline constexpr Traits ontology = 1 << 7;
inline constexpr Traits axiom = 1 << 8;       // It stands for an axiom, a rule or an annotation, to be annotated.
inline constexpr Traits annotation = 1 << 9;  // It stands for an annotation, so nothing about it matters.
inline constexpr Traits reserved = 1 << 10;   // It looks like a term of RDF or OWL, but is none.
inline constexpr Traits skipped = 1 << 11;    // Triples with this predicate were taken for annotations and left out.
inline constexpr Traits kept = 1 << 12;       // Triples with this predicate are never left out.
inline constexpr Traits types_a_literal = 1 << 13;

inline constexpr Traits logical_property = object_property | data_property;
inline constexpr Traits property = logical_property | annotation_property;
}  // namespace trait

// A fault that makes the input unreadable. The node leads to its place.
struct MalformedGraph {
  Node node;
  std::string cause;
};

class Graph {
 public:
  struct Literal {
    std::string_view text;
    Node datatype;  // none<Node> if it has none.
    std::string_view language;
  };

  Graph();

  Node iri(std::string_view text);
  Node blank(std::string_view label);
  Node literal(const Literal& value);
  // none<Node> if there is no such node.
  Node find_iri(std::string_view text) const;

  std::uint32_t size() const { return nodes_.size() - offset_; }
  bool is_iri(Node node) const { return nodes_.kind(term(node)) == iri_kind; }
  bool is_blank(Node node) const { return nodes_.kind(term(node)) == owl::Kind::AnonymousIndividual; }
  bool is_literal(Node node) const { return nodes_.kind(term(node)) == owl::Kind::Literal; }
  // Of an IRI or a blank node.
  std::string_view text(Node node) const { return nodes_.text(term(node)); }
  Literal literal_value(Node node) const;

  // Whether it has any of them.
  bool has(Node node, Traits traits) const { return (traits_[index(node)] & traits) != 0; }
  Traits traits(Node node) const { return traits_[index(node)]; }
  void mark(Node node, Traits traits) { traits_[index(node)] |= traits; }

  // The triples that are added from now on come from this file.
  void start_file(owl::FileNumber file) { parts_.push_back({file, triples_.size()}); }
  void add(const Triple& triple) { triples_.push_back(triple); }
  // Of the triples added last, removes those with this subject.
  void retract_latest(Node subject);

  // Sorts the triples and merges equal ones. The functions after it need that done. Throws MalformedGraph for a list
  // that is cyclic.
  void finish();

  std::span<const Triple> triples() const { return triples_; }
  // The first file that has the triple, which is a reference into triples().
  owl::FileNumber file_of(const Triple& triple) const {
    return files_.empty() ? parts_.front().file : files_[&triple - triples_.data()];
  }
  std::span<const Triple> about(Node subject) const;
  std::span<const Triple> about(Node subject, Node predicate) const;
  bool contains(const Triple& triple) const;
  // none<Node> unless there is exactly one.
  Node only_object(Node subject, Node predicate) const;
  // Nothing unless it is a well-formed list. The head may be none<Node>.
  std::optional<std::vector<Node>> list(Node head) const;

  // Counts work that shared nodes can multiply. Throws MalformedGraph once it is out of all proportion to the graph.
  void spend(Node node, std::size_t steps) const;
  std::size_t spent() const { return spent_; }

  // For messages.
  std::string describe(const Triple& triple) const;

 private:
  // The nodes borrow the hash-consing of a store of terms, in which any kind without built-in members can hold IRIs.
  static constexpr owl::Kind iri_kind = owl::Kind::NamedIndividual;

  struct Part {
    owl::FileNumber file;
    std::size_t start;  // Among the triples as they were added.
  };

  owl::Term term(Node node) const { return id_at<owl::Term>(index(node) + offset_); }
  Node node_of(owl::Term term) const { return id_at<Node>(index(term) - offset_); }
  Node enrol(owl::Term term);
  void sort_triples(std::span<const Triple> added);
  void find_files(std::span<const Triple> added);
  bool ends_list(Node cell) const;
  void refuse_cyclic_lists() const;
  std::string describe(Node node, bool with_contents) const;

  owl::Terms nodes_;
  std::uint32_t offset_ = nodes_.size();
  std::vector<Traits> traits_;
  std::vector<Triple> triples_;
  std::vector<std::uint32_t> starts_;  // For each node, where its triples start.
  std::vector<Part> parts_;
  std::vector<owl::FileNumber> files_;  // For each triple, unless there is only one part.
  mutable std::size_t spent_ = 0;
};

}  // namespace sequoia::syntax::rdf
