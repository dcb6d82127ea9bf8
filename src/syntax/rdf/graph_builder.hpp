// Takes the terms and triples of one RDF document into a graph. Annotations are dropped as they pass.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstddef>
#include <string>
#include <vector>

#include "syntax/common/flaws.hpp"
#include "syntax/rdf/graph.hpp"
#include "syntax/rdf/rdf_document.hpp"

namespace sequoia::syntax::rdf {

class GraphBuilder {
 public:
  GraphBuilder(const RdfDocument& source, Graph& graph)
      : source_(source), graph_(graph), found_{{}, {}, {}, Flaws(source.document)} {}

  const Document& document() const { return source_.document; }
  const Graph& graph() const { return graph_; }
  Flaws& flaws() { return found_.flaws; }

  // The nodes that are made next come from this place in the document.
  void move_to(std::size_t offset);
  // A relative reference is resolved against the base that the document itself names, if any, and then against its own.
  Node iri(std::string_view reference, std::string_view base = {});
  Node unresolved_iri(std::string_view text);
  // No other document has the same node. Those without a label are told apart by numbers.
  Node blank(std::string_view label);
  Node unlabelled_blank(std::string_view number);
  Node literal(std::string_view text, Node datatype, std::string_view language = {});

  // Whether such a triple is taken for an annotation, and need not be added. The subject is none<Node> if it has no
  // node yet. That is a guess, since a declaration may come later or from an import, so the predicate is marked for
  // RdfReader to check.
  bool skips(Node subject, Node predicate);
  // The same for any subject, even if the triple is wanted as a label or for the header.
  bool annotates(Node predicate);
  // Types make for better guesses if they come ahead of their triples.
  void note_type(Node subject, Node type);
  // Whether librdf need not see the triple, because the other triples of a blank node tell what expression or list it
  // is. The subject may be none<Node>.
  bool is_idle(const Triple& triple) const;

  void add(const Triple& triple);
  void add_prefix(std::string_view name, std::string_view reference);
  void add_context(const std::string& path) { found_.header.contexts.push_back(path); }

  // Whether only the header is wanted, and it lies behind.
  bool has_enough() const;
  Findings finish();

 private:
  bool is_wanted_label(Node predicate) const { return predicate == "rdfs:label"_node && document().labels; }
  bool skip(Node predicate);
  bool is_about_axiom(Node subject, Node predicate) const;
  bool seems_annotation(Node subject, Node predicate) const;
  void add_label(const Triple& triple);
  void add_import(Node target);
  void choose_header();

  const RdfDocument& source_;
  Graph& graph_;
  Findings found_;
  std::string label_prefix_ = std::to_string(source_.document.number) + '_';
  std::string label_;
  std::size_t offset_ = 0;
  std::size_t header_offset_ = 0;
  absl::flat_hash_map<Node, std::string> references_;  // The IRIs that were written as relative ones.
  std::vector<Node> ontologies_;
  std::vector<Triple> header_triples_;
  std::size_t patience_ = source_.patience;
  std::vector<Triple> set_aside_;  // They seem to be annotations.
};

}  // namespace sequoia::syntax::rdf
