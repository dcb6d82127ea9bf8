// An element is checked against its parent's shape when it opens, and becomes a term when it closes.
#include "syntax/owlxml/reader.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "syntax/common/builder.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/common/prefixes.hpp"
#include "syntax/input/xml_parser.hpp"
#include "syntax/iri.hpp"
#include "syntax/owlxml/base.hpp"
#include "syntax/owlxml/elements.hpp"

namespace sequoia::syntax {
namespace owlxml {
namespace {

using owl::Kind;
using owl::Term;

// Around the deepest expression are the ontology and an axiom, and inside it is an entity.
constexpr std::size_t most_open_elements = owl::max_nesting_depth + 3;

struct OpenElement : Element {
  std::size_t first_operand = 0;  // On the stack.
  std::size_t children = 0;

  Operand expected() const { return shape.at(children); }
  bool is_complete() const { return !shape.requires_operand(children) || (children == 2 && is_cardinality(kind)); }
  bool is_statement() const { return role == Role::term && owl::is_axiom(kind); }
  bool is_literal() const { return role == Role::term && kind == Kind::Literal; }
  bool has_text() const {
    return is_literal() || role == Role::import || role == Role::iri || role == Role::abbreviated_iri;
  }
};

class Reader : public XmlParser {
 public:
  Reader(const Document& document, owl::Ontology& ontology)
      : XmlParser(document),
        header_only_(document.header_only),
        builder_(document, ontology),
        base_(document.text),
        flaws_(document) {}

  DocumentHeader run(owl::Ontology& ontology) {
    parse();
    flaws_.report(ontology);
    return std::move(header_);
  }

 private:
  void start_element(std::string_view name, Attributes attributes) override {
    if (++depth_ > most_open_elements) fail(too_deep_message());
    if (depth_ > open_.size() + 1) return;
    try {
      open(name, attributes);
    } catch (const Flaw& flaw) {
      abandon_statement(flaw);
    }
  }

  void characters(std::string_view text) override {
    if (depth_ == open_.size() && open_.back().has_text()) text_ += text;
  }

  void end_element(std::string_view /*name*/) override {
    try {
      if (depth_ == open_.size()) close();
    } catch (const Flaw& flaw) {
      abandon_statement(flaw);
    }
    --depth_;
  }

  [[noreturn]] void reject(const std::string& cause) const { throw Flaw{offset(), cause}; }

  void abandon_statement(const Flaw& flaw) {
    if (depth_ == 1) flaws_.refuse(flaw);
    if (open_.size() > 1 && open_[1].role == Role::annotation_assertion) {
      flaws_.forgive(flaw);
    } else {
      flaws_.omit(flaw);
    }
    for (; open_.size() > 1; open_.pop_back()) base_.leave(open_.size());
    stack_.clear();
  }

  void open(std::string_view name, Attributes attributes) {
    const std::optional<Element> element = element_named(local_name(name));
    if (open_.empty() && (!element || element->role != Role::ontology)) {
      reject("expected the element 'Ontology', found " + in_quotes(name));
    }
    if (!element) reject("OWL/XML has no element " + in_quotes(name));
    if (!open_.empty() && !admit(*element, open_.back())) {
      reject("expected " + std::string(expectation(open_.back())) + ", found the element " + in_quotes(name));
    }
    if (header_only_ && !open_.empty() && element->role != Role::prefix && element->role != Role::import) return stop();
    if (is_skipped(element->role)) return;
    open_.push_back({*element, stack_.size()});
    if (const auto base = attribute(attributes, "xml:base")) base_.enter(open_.size(), *base);
    begin(open_.back(), attributes);
  }

  void close() {
    const OpenElement element = open_.back();
    if (!element.is_complete()) reject("the element ends before " + std::string(describe(element.expected())));
    finish(element);
    if (element.is_statement()) flaws_.note_statement();
    base_.leave(open_.size());
    open_.pop_back();
  }

  bool is_skipped(Role role) const {
    return role == Role::annotation || role == Role::annotation_axiom ||
           (role == Role::annotation_assertion && !builder_.wants_labels());
  }

  // Where an element may stand.

  // Counts the child if it is an operand.
  bool admit(const Element& child, OpenElement& parent) {
    if (parent.role == Role::ontology) {
      return (child.role == Role::term && owl::is_axiom(child.kind)) || child.role == Role::prefix ||
             child.role == Role::import || child.role == Role::annotation || child.role == Role::annotation_axiom ||
             child.role == Role::annotation_assertion;
    }
    if (parent.role == Role::annotation_assertion) {
      return child.role == Role::annotation || child.role == Role::iri || child.role == Role::abbreviated_iri ||
             (child.role == Role::term && (owl::is_leaf(child.kind) || child.kind == Kind::Literal));
    }
    if (child.role == Role::annotation) return parent.is_statement();
    if (child.role == Role::term && repeats_property(child.kind, parent)) return true;
    const bool fits = child.role == Role::term && accepts(parent.expected(), child.kind);
    if (fits) ++parent.children;
    return fits;
  }

  static bool repeats_property(Kind kind, const OpenElement& parent) {
    if (parent.children != 1) return false;
    if (kind == Kind::DataProperty) return parent.kind == Kind::HasKey || is_data_quantifier(parent.kind);
    return parent.kind == Kind::HasKey && owl::is_object_property_expression(kind);
  }

  static std::string_view expectation(const OpenElement& parent) {
    if (parent.role == Role::ontology) return "an axiom";
    if (parent.role == Role::annotation_assertion) return "a part of an annotation";
    return describe(parent.expected());
  }

  // Attributes.

  void begin(OpenElement& element, Attributes attributes) {
    text_.clear();
    if (element.role == Role::ontology) return begin_ontology(attributes);
    if (element.role == Role::prefix) return declare_prefix(attributes);
    if (element.role == Role::annotation_assertion) label_ = {};
    if (element.role != Role::term) return;
    if (element.is_literal()) {
      language_ = attribute(attributes, "xml:lang").value_or("");
      const auto datatype = either(attributes, "datatypeIRI", "datatypeURI");
      datatype_ = datatype ? base_.resolve(*datatype) : "";
    } else if (in_annotation()) {
      if (element.kind == Kind::AnnotationProperty) label_.is_label = iri_of(attributes) == rdfs_label_iri;
    } else if (owl::is_entity(element.kind) || element.kind == Kind::Variable) {
      stack_.push_back(builder_.entity(element.kind, iri_of(attributes)));
    } else if (element.kind == Kind::AnonymousIndividual) {
      stack_.push_back(builder_.anonymous_individual(required(attributes, "nodeID")));
    } else if (element.kind == Kind::FacetRestriction) {
      stack_.push_back(builder_.terms().leaf(Kind::Text, base_.resolve(required(attributes, "facet"))));
    } else if (element.kind == Kind::BuiltInAtom) {
      stack_.push_back(builder_.terms().leaf(Kind::Text, iri_of(attributes)));
      element.children = 1;
    } else if (is_cardinality(element.kind)) {
      const std::string_view digits = required(attributes, "cardinality");
      stack_.push_back(builder_.number(digits));
      if (stack_.back() == none<Term>) reject(bad_cardinality_message(digits));
      element.children = 1;
    }
  }

  void begin_ontology(Attributes attributes) {
    if (const auto iri = either(attributes, "ontologyIRI", "URI")) header_.iri = base_.resolve(*iri);
    if (const auto iri = attribute(attributes, "versionIRI")) header_.version_iri = base_.resolve(*iri);
    // The file's own location must not reach the IRIs.
    if (!attribute(attributes, "xml:base")) base_.enter(open_.size(), header_.iri);
  }

  void declare_prefix(Attributes attributes) {
    std::string_view name = required(attributes, "name");
    if (name.ends_with(':')) name.remove_suffix(1);
    const std::string_view expansion = base_.resolve(required(attributes, "IRI"));
    prefixes_.declare(name, expansion);
    header_.prefixes.emplace_back(name, expansion);
  }

  std::string_view iri_of(Attributes attributes) {
    if (const auto iri = either(attributes, "IRI", "URI")) return base_.resolve(*iri);
    if (const auto name = attribute(attributes, "abbreviatedIRI")) return expand(*name);
    reject("the attribute 'IRI' or 'abbreviatedIRI' is missing");
  }

  std::string_view expand(std::string_view name) {
    const std::optional<std::string_view> iri = prefixes_.expand(name);
    if (!iri) reject(unknown_prefix_message(name));
    return is_printable_iri(*iri) ? *iri : encoded_ = printable_iri(*iri);
  }

  std::string_view required(Attributes attributes, std::string_view name) const {
    const std::optional<std::string_view> value = attribute(attributes, name);
    if (!value) reject("the attribute " + in_quotes(name) + " is missing");
    return *value;
  }

  // Some tools put the OWL prefix on attributes too.
  static std::optional<std::string_view> attribute(Attributes attributes, std::string_view name) {
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view written = attributes[0];
      if (written == name || (written.starts_with("owl:") && local_name(written) == name)) return attributes[1];
    }
    return std::nullopt;
  }

  static std::optional<std::string_view> either(Attributes attributes, std::string_view name,
                                                std::string_view draft_name) {
    const std::optional<std::string_view> value = attribute(attributes, name);
    return value ? value : attribute(attributes, draft_name);
  }

  // Content.

  void finish(const OpenElement& element) {
    if (in_annotation()) return finish_annotation_part(element);
    if (element.role == Role::import) {
      header_.imports.emplace_back(base_.resolve(text_));
    } else if (element.kind == Kind::HasKey) {
      builder_.key(stack_);
      stack_.clear();
    } else if (element.is_statement()) {
      builder_.axiom(element.kind, stack_);
      stack_.clear();
    } else if (element.is_literal()) {
      stack_.push_back(literal());
    } else if (element.role == Role::term && !owl::is_leaf(element.kind)) {
      const Term term = builder_.expression(element.kind, std::span(stack_).subspan(element.first_operand));
      stack_.resize(element.first_operand);
      stack_.push_back(term);
    }
  }

  // The text of an rdf:PlainLiteral has no '@' here, since the language has an attribute.
  Term literal() {
    if (!std::ranges::all_of(language_, is_tag_letter)) reject(in_quotes(language_) + " is not a language tag");
    owl::Terms& terms = builder_.terms();
    const Term datatype = datatype_.empty() ? owl::rdf_plain_literal : builder_.entity(Kind::Datatype, datatype_);
    const bool is_plain = datatype == owl::rdf_plain_literal ||
                          (!language_.empty() && (datatype == owl::xsd_string || datatype_.ends_with("#langString")));
    return is_plain ? terms.tagged_literal(text_, language_) : terms.literal(text_, datatype);
  }

  // Whether the innermost element is a part of an AnnotationAssertion.
  bool in_annotation() const { return open_.size() > 2 && open_[1].role == Role::annotation_assertion; }

  void finish_annotation_part(const OpenElement& part) {
    if (!label_.is_label) return;
    if (part.role == Role::iri) label_.subject = base_.resolve(text_);
    if (part.role == Role::abbreviated_iri) label_.subject = expand(text_);
    if (part.is_literal() && !label_.subject.empty()) builder_.label(label_.subject, text_, language_);
  }

  struct PendingLabel {
    bool is_label = false;
    std::string subject;
  };

  bool header_only_;
  Builder builder_;
  Base base_;
  Flaws flaws_;
  Prefixes prefixes_;
  DocumentHeader header_;
  std::vector<OpenElement> open_;
  std::size_t depth_ = 0;  // It exceeds the size of open_ inside an annotation or an abandoned statement.
  std::vector<Term> stack_;
  std::string text_;
  std::string language_;
  std::string datatype_;
  std::string encoded_;
  PendingLabel label_;
};

}  // namespace
}  // namespace owlxml

DocumentHeader read_owlxml(const Document& document, owl::Ontology& ontology) {
  return owlxml::Reader(document, ontology).run(ontology);
}

}  // namespace sequoia::syntax
