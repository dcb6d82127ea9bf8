#include "syntax/manchester/reader.hpp"

#include "syntax/common/messages.hpp"
#include "syntax/input_error.hpp"
#include "syntax/manchester/frames.hpp"

namespace sequoia::syntax {
namespace manchester {
namespace {

using owl::Kind;
using owl::Term;

// Reads "Prefix:", "Ontology:" or "Import:" if one comes next. The OWL API takes them between frames too.
bool read_directive(Lexer& lexer, DocumentHeader& header) {
  if (lexer.accept_keyword("Prefix")) {
    header.prefixes.push_back(lexer.declare_prefix());
  } else if (lexer.accept_keyword("Import")) {
    header.imports.push_back(lexer.take_iri("the IRI of an ontology"));
  } else if (lexer.accept_keyword("Ontology")) {
    for (std::string* iri : {&header.iri, &header.version_iri}) {
      if (!lexer.token().is_boundary()) *iri = lexer.take_iri("the IRI of the ontology");
    }
  } else {
    return false;
  }
  return true;
}

// A frame declares its subject if that is a name, and not the start of an expression.
void declare_subject(Kind kind, Lexer& lexer, Builder& builder) {
  Values(lexer, builder).annotations();
  const std::optional<std::string> iri(lexer.resolve());
  if (!iri) return;
  lexer.advance();
  if (lexer.token().is_boundary()) builder.axiom(Kind::Declaration, {builder.entity(kind, *iri)});
}

// A flaw costs the whole frame: "EquivalentTo: A adn B" does not say A, and after a misspelt keyword the sections may
// belong to another subject.
void read_or_skip_frame(Lexer& lexer, Frames& reader, owl::Ontology& ontology) {
  const std::size_t axioms = ontology.axioms.size();
  const Scanner::Position start = lexer.token().start;
  try {
    reader.read();
    lexer.flaws().note_statement();
  } catch (const Flaw& flaw) {
    ontology.axioms.resize(axioms);
    lexer.return_to(lexer.token().start);
    if (lexer.token().start == start || !opens_statement(lexer.token())) lexer.advance();
    if (lexer.token().type == Token::Type::end) throw;  // The file may be truncated.
    while (lexer.token().type != Token::Type::end && !opens_statement(lexer.token())) lexer.advance();
    lexer.flaws().omit(flaw);
  }
}

// Gives the property, if any, that was taken for an object property before it turned out to be a data property.
Term read_frames(const Document& document, owl::Ontology& ontology) {
  Lexer lexer(document, ontology.terms);
  Builder builder(document, ontology);
  Frames reader(lexer, builder);
  try {
    lexer.advance();
    for (DocumentHeader header; lexer.token().type != Token::Type::end;) {
      if (!read_directive(lexer, header)) read_or_skip_frame(lexer, reader, ontology);
    }
  } catch (const Flaw& flaw) {
    lexer.flaws().refuse(flaw);
  }
  if (reader.wrong_guess() == none<Term>) lexer.flaws().report(ontology);
  return reader.wrong_guess();
}

}  // namespace
}  // namespace manchester

DocumentHeader declare_manchester(const Document& document, owl::Ontology& ontology) {
  manchester::Lexer lexer(document, ontology.terms);
  Builder builder(document, ontology);
  DocumentHeader header;
  try {
    lexer.advance();
    if (lexer.token().type != manchester::Token::Type::keyword) lexer.fail_expected("'Prefix:' or 'Ontology:'");
    while (lexer.token().type != manchester::Token::Type::end) {
      if (manchester::read_directive(lexer, header)) continue;
      const std::optional<owl::Kind> kind = manchester::frame_kind(lexer.token());
      if (kind && document.header_only) break;
      lexer.advance();
      if (kind) manchester::declare_subject(*kind, lexer, builder);
    }
  } catch (const Flaw& flaw) {
    lexer.flaws().refuse(flaw);
  }
  return header;
}

void read_manchester(const Document& document, owl::Ontology& ontology) {
  const std::size_t axioms = ontology.axioms.size();
  const std::size_t labels = ontology.labels.size();
  if (manchester::read_frames(document, ontology) == none<owl::Term>) return;
  // The store now knows the undeclared data properties, so a second reading gets them right from the start.
  ontology.axioms.resize(axioms);
  ontology.labels.resize(labels);
  const owl::Term unsettled = manchester::read_frames(document, ontology);
  if (unsettled == none<owl::Term>) return;
  throw InputError(
      document.name, 0,
      in_quotes(ontology.terms.text(unsettled)) + " needs an 'ObjectProperty:' or a 'DataProperty:' frame");
}

}  // namespace sequoia::syntax
