#include "syntax/rdf/reader.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "syntax/common/messages.hpp"
#include "syntax/json/jsonld.hpp"
#include "syntax/rdf/splitters.hpp"
#include "syntax/rdf/typing.hpp"

namespace sequoia::syntax::rdf {
namespace {

// So that patience costs at most a few hundredths of a reading.
constexpr std::size_t bytes_per_patient_triple = 2048;

Findings read_triples(const RdfDocument& source, Graph& graph) {
  graph.start_file(source.document.file);
  GraphBuilder builder(source, graph);
  RedlandParser parser(builder, source.format == Format::rdfxml);
  try {
    if (source.format == Format::jsonld) {
      json::read_jsonld(builder);
    } else {
      (source.format == Format::rdfxml ? split_rdfxml : split_turtle)(builder, parser);
    }
  } catch (const InputError&) {
    if (!source.document.header_only) throw;
  }
  parser.flush();
  return builder.finish();
}

}  // namespace

DocumentHeader read_rdf_header(RdfDocument source) {
  source.document.header_only = true;
  Graph graph;
  return read_triples(source, graph).header;
}

DocumentHeader RdfReader::add(RdfDocument source) {
  if (source.format == Format::rdfxml) source.patience = source.document.text.size() / bytes_per_patient_triple;
  Findings found = read_triples(source, graph_);
  std::ranges::move(std::exchange(found.labels, {}), std::back_inserter(ontology_.labels));
  parts_.push_back({std::move(source), std::move(found)});
  return std::move(parts_.back().found.header);
}

void RdfReader::finish(Undeclared undeclared) {
  try {
    do {
      graph_.finish();
      infer_kinds(graph_, ontology_.terms);
    } while (restore_skipped_triples());
    for (const Part& part : parts_) part.found.flaws.report(ontology_);
    map_to_axioms(graph_, ontology_, undeclared);
  } catch (const MalformedGraph& fault) {
    refuse(fault);
  }
}

// Reads everything again if a property whose triples were taken for annotations has turned out to be logical. What
// makes a property logical is never skipped, so this happens at most once. It is also read again, without patience, if
// a flaw may lie in a triple that was only set aside: one in an annotation must not mark the answer.
bool RdfReader::restore_skipped_triples() {
  std::vector<std::string> logical;
  bool is_due = std::ranges::any_of(
      parts_, [](const Part& part) { return part.found.was_patient && part.found.flaws.has_omitted(); });
  for (std::uint32_t position = 0; position < graph_.size(); ++position) {
    const auto node = id_at<Node>(position);
    if (!graph_.is_iri(node) || !graph_.has(node, trait::logical_property | trait::kept)) continue;
    logical.emplace_back(graph_.text(node));
    is_due |= graph_.has(node, trait::skipped);
  }
  if (!is_due) return false;
  graph_ = Graph();
  for (const std::string& iri : logical) graph_.mark(graph_.iri(iri), trait::kept);
  for (Part& part : parts_) {
    part.source.patience = 0;
    part.found = read_triples(part.source, graph_);
  }
  return true;
}

void RdfReader::refuse(const MalformedGraph& fault) const {
  const Part* origin = &parts_.front();
  std::size_t offset = 0;
  for (const Part& part : parts_) {
    for (const Landmark& landmark : part.found.landmarks) {
      if (landmark.node > fault.node) break;
      origin = &part;
      offset = landmark.offset;
    }
  }
  fail_at(origin->source.document, offset, fault.cause);
}

}  // namespace sequoia::syntax::rdf
