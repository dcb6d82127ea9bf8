// Two passes, because the [Typedef] stanzas at the end of a file decide what the terms before them mean.
#include "syntax/obo/reader.hpp"

#include <algorithm>
#include <string>

#include "syntax/common/messages.hpp"
#include "syntax/functional/reader.hpp"
#include "syntax/input_error.hpp"
#include "syntax/iri.hpp"
#include "syntax/obo/translator.hpp"

namespace sequoia::syntax {
namespace obo {
namespace {

using owl::Kind;
using owl::Term;

class Reader {
 public:
  Reader(const Document& document, owl::Ontology& ontology)
      : document_(document),
        ontology_(ontology),
        references_(document),
        flaws_(document),
        first_axiom_(ontology.axioms.size()) {}

  // A flaw that comes this far may hide the heading of a stanza, so no clause after it can be trusted.
  DocumentHeader run() {
    flaws_.collect(ontology_, [this] { read(); });
    return std::move(header_);
  }

 private:
  void read() {
    StanzaScanner scanner(document_);
    Stanza head;
    scanner.next(head);
    read_header(head);
    if (document_.header_only) return;

    note_typedefs(scanner);
    const bool has_stanzas = translate_stanzas(scanner);
    if (!has_stanzas && head.clauses.empty()) fail(document_, document_.text, "there is no OBO header and no stanza");
    for (const Clause& clause : head.clauses) {
      if (clause.tag == "owl-axioms") read_owl_axioms(clause);
    }
    if (!view_relation_.empty()) apply_view();
  }

  void read_header(const Stanza& head) {
    std::string ontology;
    std::string version;
    for (const Clause& clause : head.clauses) {
      std::string_view rest = clause.value;
      const std::string_view word = take_word(rest);
      if (word.empty()) continue;
      if (clause.tag == "ontology") ontology = unescaped(word);
      if (clause.tag == "data-version") version = unescaped(word);
      if (clause.tag == "import") header_.imports.push_back(printable_iri(unescaped(without_trailer(clause.value))));
      if (clause.tag == "logical-definition-view-relation") view_relation_ = word;
      if (clause.tag == "idspace" && !rest.empty()) {
        const auto& [name, iri] = header_.prefixes.emplace_back(word, printable_iri(unescaped(take_word(rest))));
        identifiers_.declare_idspace(name, iri);
      }
    }
    if (!ontology.empty()) name_ontology(ontology, version);
  }

  void name_ontology(const std::string& id, const std::string& version) {
    identifiers_.set_ontology(id);
    const bool is_iri = id.find(':') != std::string::npos;
    const std::string stem = std::string(obo_namespace) + id;
    header_.iri = printable_iri(is_iri ? id : stem + ".owl");
    if (!version.empty() && !is_iri) header_.version_iri = printable_iri(stem + "/" + version + "/" + id + ".owl");
  }

  void note_typedefs(StanzaScanner scanner) {
    for (Stanza stanza; scanner.next("Typedef", stanza);) identifiers_.note_typedef(id_of(stanza), stanza);
    identifiers_.resolve_typedefs();
  }

  // Whether there were any.
  bool translate_stanzas(StanzaScanner& scanner) {
    Translator translator(document_, identifiers_, flaws_, ontology_);
    bool found = false;
    for (Stanza stanza; scanner.next(stanza); found = true) {
      if (stanza.type == "Term") {
        translator.translate_term(id_of(stanza), stanza);
      } else if (stanza.type == "Typedef") {
        translator.translate_typedef(id_of(stanza), stanza);
      } else if (stanza.type == "Instance") {
        translator.translate_instance(id_of(stanza), stanza);
      } else {
        ontology_.omissions.add("OBO stanza of an unknown type", in_quotes(stanza.type) + " in " + document_.name);
      }
    }
    translator.finish();
    return found;
  }

  // A second id means that a heading was lost, and the clauses after it would go to the wrong term.
  std::string_view id_of(const Stanza& stanza) {
    std::string_view id;
    for (const Clause& clause : stanza.clauses) {
      if (clause.tag != "id") continue;
      if (!id.empty()) fail(document_, clause.tag, "the stanza of " + in_quotes(id) + " has a second 'id'");
      references_.parse(clause, 1, 1);
      id = references_.ids()[0];
    }
    if (id.empty()) fail(document_, stanza.type, "the stanza has no 'id'");
    return id;
  }

  // What OBO cannot say is kept in the header, as an ontology in functional syntax.
  void read_owl_axioms(const Clause& clause) {
    const std::string text = unescaped(clause.value);
    if (text.empty()) return;
    try {
      read_functional({text, "'owl-axioms' of " + document_.name, document_.number, document_.labels}, ontology_);
    } catch (const InputError& error) {
      flaws_.omit({static_cast<std::size_t>(clause.tag.data() - document_.text.data()), error.what()});
    }
  }

  // With the view relation R, a definition "A is equivalent to X" means "A is equivalent to R some X".
  void apply_view() {
    owl::Terms& terms = ontology_.terms;
    const Term view = terms.leaf(Kind::ObjectProperty, identifiers_.relation(view_relation_).iri);
    const auto is_named = [&terms](Term term) { return terms.kind(term) == Kind::Class; };
    for (Term& axiom : std::span(ontology_.axioms).subspan(first_axiom_)) {
      const std::span<const Term> classes = terms.operands(axiom);
      if (terms.kind(axiom) != Kind::EquivalentClasses || std::ranges::count_if(classes, is_named) != 1) continue;
      std::vector<Term> viewed;
      for (const Term term : classes) {
        viewed.push_back(is_named(term) ? term : terms.make(Kind::ObjectSomeValuesFrom, {view, term}));
      }
      axiom = terms.make(Kind::EquivalentClasses, viewed);
    }
  }

  const Document& document_;
  owl::Ontology& ontology_;
  References references_;
  Flaws flaws_;
  Identifiers identifiers_;
  DocumentHeader header_;
  std::size_t first_axiom_;
  std::string_view view_relation_;
};

}  // namespace
}  // namespace obo

DocumentHeader read_obo(const Document& document, owl::Ontology& ontology) {
  return obo::Reader(document, ontology).run();
}

}  // namespace sequoia::syntax
