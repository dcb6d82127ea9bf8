#include "helpers/reading.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <utility>

#include "owl/render.hpp"
#include "syntax/input_error.hpp"
#include "syntax/manchester/reader.hpp"

namespace sequoia::tests {
namespace {

std::string short_name(std::string_view iri) {
  constexpr std::pair<std::string_view, std::string_view> namespaces[] = {
      {"http://t/", ""},
      {"http://purl.obolibrary.org/obo/", ""},
      {"http://www.w3.org/2002/07/owl#", "owl:"},
      {"http://www.w3.org/2000/01/rdf-schema#", "rdfs:"},
      {"http://www.w3.org/2001/XMLSchema#", "xsd:"}};
  for (const auto& [expansion, prefix] : namespaces) {
    if (iri.starts_with(expansion)) return std::string(prefix).append(iri.substr(expansion.size()));
  }
  return "<" + std::string(iri) + ">";
}

std::string without_anonymous_labels(std::string line) {
  for (std::size_t at = line.find("_:i"); at != std::string::npos; at = line.find("_:i")) {
    line.erase(at + 2, line.find_first_of(" )", at) - at - 2);
  }
  return line;
}

}  // namespace

syntax::DocumentHeader read_whole_manchester(const syntax::Document& document, owl::Ontology& ontology) {
  syntax::DocumentHeader header = syntax::declare_manchester(document, ontology);
  syntax::read_manchester(document, ontology);
  return header;
}

Reading read_with(Reader reader, std::string_view text, bool labels) {
  const std::vector<char> copy(text.begin(), text.end());
  Reading result;
  result.header = reader({{copy.data(), copy.size()}, "doc", 0, labels}, result.ontology);
  return result;
}

Lines axioms_of(const owl::Ontology& ontology) {
  const owl::EntityNamer namer = [&](owl::Term entity) { return short_name(ontology.terms.text(entity)); };
  Lines lines;
  for (const owl::Term axiom : ontology.axioms) {
    lines.push_back(without_anonymous_labels(owl::render(ontology.terms, axiom, namer)));
  }
  std::ranges::sort(lines);
  return lines;
}

Lines logical_axioms(Reader reader, std::string_view text) {
  Lines lines = axioms_of(read_with(reader, text).ontology);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with("Declaration("); });
  return lines;
}

Lines labels_of(const owl::Ontology& ontology) {
  Lines lines;
  for (const owl::Label& label : ontology.labels) {
    lines.push_back(short_name(label.iri) + " " + label.text + "@" + label.language);
  }
  return lines;
}

std::string refusal(Reader reader, std::string_view text) {
  try {
    read_with(reader, text);
  } catch (const syntax::InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string sample(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(SEQUOIA_TEST_DIR "/readers/samples/" + name).rdbuf();
  return text.str();
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t done = 0; done < count; ++done) result += text;
  return result;
}

}  // namespace sequoia::tests
