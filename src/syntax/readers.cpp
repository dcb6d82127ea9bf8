#include "syntax/readers.hpp"

#include <utility>

#include "syntax/functional/reader.hpp"
#include "syntax/input/page_window.hpp"
#include "syntax/json/obographs.hpp"
#include "syntax/manchester/reader.hpp"
#include "syntax/obo/reader.hpp"
#include "syntax/owlxml/reader.hpp"
#include "syntax/saved/reader.hpp"

namespace sequoia::syntax {
namespace {

bool is_rdf(Format format) {
  using enum Format;
  return format == rdfxml || format == turtle || format == ntriples || format == trig || format == nquads ||
         format == jsonld;
}

DocumentHeader read_other_than_rdf(const Source& source, owl::Ontology& ontology) {
  switch (source.format) {
    case Format::owlxml:
      return read_owlxml(source.document, ontology);
    case Format::obo:
      return read_obo(source.document, ontology);
    case Format::obographs:
      return read_obographs(source.document, ontology);
    case Format::saved_tsv:
      return read_saved_tsv(source.document, ontology);
    case Format::saved_json:
      return read_saved_json(source.document, ontology);
    case Format::manchester:
      return declare_manchester(source.document, ontology);
    default:
      return read_functional(source.document, ontology);
  }
}

// The store only grows, and does here, so its size tells documents apart, also those of separate loads.
std::uint32_t next_document_number(owl::Terms& terms) {
  const std::uint32_t number = terms.size();
  terms.make(owl::Kind::Declaration, {owl::thing});  // Axioms are never shared, so this one is new. It stays unused.
  return number;
}

}  // namespace

DocumentHeader Readers::add(Source source, const std::string& base) {
  source.document.number = next_document_number(ontology_.terms);
  source.document.labels = labels_;
  source.document.file = id_at<owl::FileNumber>(ontology_.files.size());
  ontology_.files.push_back(source.document.name);
  ontology_.attribute_to(source.document.file);
  if (!home_) home_ = base;
  if (is_rdf(source.format) && !rdf_) rdf_.emplace(ontology_);
  DocumentHeader header = is_rdf(source.format) ? rdf_->add({source.document, source.format, base, *home_})
                                                : read_other_than_rdf(source, ontology_);
  if (is_rdf(source.format) || source.format == Format::manchester) {
    if (source.document.mapped) release_pages(source.document.text);
    waiting_.push_back(std::move(source));
  }
  return header;
}

void Readers::finish() {
  if (rdf_) rdf_->finish(is_conclusion_ ? rdf::Undeclared::omit : rdf::Undeclared::warn);
  rdf_.reset();
  for (const Source& source : waiting_) {
    if (source.format != Format::manchester) continue;
    ontology_.attribute_to(source.document.file);
    read_manchester(source.document, ontology_);
  }
  ontology_.attribute_to(none<owl::FileNumber>);
  waiting_.clear();
}

DocumentHeader read_header(Source source) {
  source.document.header_only = true;
  if (is_rdf(source.format)) return rdf::read_rdf_header({source.document, source.format});
  owl::Ontology scratch;
  return read_other_than_rdf(source, scratch);
}

DocumentHeader read_alone(Source source) {
  owl::Ontology scratch;
  Readers readers(scratch, false);
  DocumentHeader header = readers.add(std::move(source), {});
  readers.finish();
  return header;
}

}  // namespace sequoia::syntax
