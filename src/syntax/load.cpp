#include "syntax/load.hpp"

#include "syntax/functional/reader.hpp"
#include "syntax/input/source.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {
namespace {

void read(Source source, const LoadOptions& options, owl::Ontology& ontology) {
  source.document.number = ontology.terms.size();
  source.document.labels = options.labels;
  if (source.format != Format::functional) throw InputError(source.document.name, 0, "this syntax is not supported");
  const DocumentHeader header = read_functional(source.document, ontology);
  for (const std::string& iri : header.imports) ontology.omissions.add("missing import", iri);
  if (ontology.iri.empty()) ontology.iri = header.iri;
  ontology.prefixes.insert(ontology.prefixes.end(), header.prefixes.begin(), header.prefixes.end());
}

}  // namespace

void load(const std::string& path, const LoadOptions& options, owl::Ontology& ontology) {
  const std::string name = path == "-" ? "standard input" : path;
  read(prepare_source(Bytes::read(path, name), name, options.format), options, ontology);
}

void load_text(std::string_view text, const std::string& name, const LoadOptions& options, owl::Ontology& ontology) {
  read(prepare_source(Bytes::borrow(text), name, options.format), options, ontology);
}

}  // namespace sequoia::syntax
