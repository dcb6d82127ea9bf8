#include "syntax/rdf/reader.hpp"

#include <iterator>
#include <string>
#include <utility>

#include "syntax/input_error.hpp"
#include "syntax/rdf/typing.hpp"

namespace sequoia::syntax::rdf {

DocumentHeader RdfReader::add(RdfDocument source) {
  ReadTriples read = read_triples(source, graph_);
  std::move(read.labels.begin(), read.labels.end(), std::back_inserter(ontology_.labels));
  parts_.push_back({std::move(source), std::move(read.landmarks)});
  return std::move(read.header);
}

void RdfReader::finish(Undeclared undeclared) {
  try {
    do {
      graph_.finish();
      infer_kinds(graph_, ontology_.terms);
    } while (restore_skipped_triples());
    map_to_axioms(graph_, ontology_, undeclared);
  } catch (const MalformedGraph& fault) {
    refuse(fault);
  }
}

// Reads everything again if a property whose triples were taken for annotations has turned out to be logical. What
// makes a property logical is never skipped, so this happens at most once.
bool RdfReader::restore_skipped_triples() {
  std::vector<std::string> logical;
  bool any_skipped = false;
  for (std::uint32_t position = 0; position < graph_.size(); ++position) {
    const auto node = id_at<Node>(position);
    if (!graph_.is_iri(node) || !graph_.has(node, trait::logical_property | trait::kept)) continue;
    logical.emplace_back(graph_.text(node));
    any_skipped |= graph_.has(node, trait::skipped);
  }
  if (!any_skipped) return false;
  graph_ = Graph();
  for (const std::string& iri : logical) graph_.mark(graph_.iri(iri), trait::kept);
  for (Part& part : parts_) part.landmarks = read_triples(part.source, graph_).landmarks;
  return true;
}

void RdfReader::refuse(const MalformedGraph& fault) const {
  const Part* origin = &parts_.front();
  std::size_t line = 1;
  for (const Part& part : parts_) {
    for (const Landmark& landmark : part.landmarks) {
      if (landmark.node > fault.node) break;
      origin = &part;
      line = landmark.line;
    }
  }
  if (!graph_.is_literal(fault.node)) line = line_of(origin->source, graph_.text(fault.node), line);
  throw InputError(origin->source.document.name, line, fault.cause);
}

}  // namespace sequoia::syntax::rdf
