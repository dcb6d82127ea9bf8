// OWL/XML, and for any XML that the plain tokens are those of Expat.
#include <cstdlib>

#include "../loading/xml_trace.hpp"
#include "check_reader.hpp"
#include "syntax/input/encoding.hpp"
#include "syntax/owlxml/reader.hpp"

namespace {

using namespace sequoia;

void read_xml(const syntax::Document& input, owl::Ontology& ontology) {
  const syntax::Bytes text = syntax::to_utf8(syntax::Bytes::borrow(input.text), input.name, true).bytes;
  const std::string_view body = text.view().substr(syntax::xml_declaration(text.view()).size());
  if (syntax::xml_declaration(body).empty() &&
      tests::XmlTrace::with_plain_tokens(body) != tests::XmlTrace::with_expat_alone(body)) {
    std::abort();
  }
  syntax::Document document = input;
  document.text = text.view();
  read_owlxml(document, ontology);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::check_reader(read_xml, data, size);
  return 0;
}
