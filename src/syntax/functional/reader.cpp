// Recursive descent, led by the table of shapes. All operands share one stack, so no token allocates.
#include "syntax/functional/reader.hpp"

#include <string>
#include <vector>

#include "syntax/common/builder.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/grammar.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/functional/lexer.hpp"

namespace sequoia::syntax {
namespace functional {
namespace {

using owl::Kind;
using owl::Term;
using Type = Token::Type;

class Reader {
 public:
  Reader(const Document& document, owl::Ontology& ontology)
      : header_only_(document.header_only), lexer_(document), builder_(document, ontology), flaws_(document) {}

  DocumentHeader run(owl::Ontology& ontology) {
    flaws_.collect(ontology, [this] { read(); });
    return std::move(header_);
  }

 private:
  void read() {
    read_opening();
    for (; !lexer_.accept(')'); lexer_.release_passed()) {
      if (header_only_ && !lexer_.rest().starts_with("Import")) return;
      read_or_skip_statement();
    }
    if (!header_only_ && !lexer_.at_end()) lexer_.fail_expected("nothing after the ')' that closes the ontology");
  }

  void read_opening() {
    Token token = lexer_.next();
    for (; token.is_word("Prefix"); token = lexer_.next()) {
      lexer_.expect('(');
      header_.prefixes.push_back(lexer_.declare_prefix());
      lexer_.expect(')');
    }
    if (!token.is_word("Ontology")) lexer_.reject(token, "'Prefix' or 'Ontology'");
    lexer_.expect('(');
    for (std::string* iri : {&header_.iri, &header_.version_iri}) {
      token = lexer_.next();
      if (!token.is_iri()) return lexer_.return_to(token.start);
      *iri = lexer_.iri(token);
    }
  }

  void read_or_skip_statement() {
    const std::string_view text = lexer_.rest();
    try {
      read_statement(lexer_.next());
      flaws_.note_statement();
    } catch (const Flaw& flaw) {
      stack_.clear();
      depth_ = 0;
      const std::optional<Lexer::Skipped> skipped = lexer_.skip_statement(text.data());
      if (!skipped) throw;
      const std::string_view statement(text.data(), lexer_.position());
      if (*skipped == Lexer::Skipped::plain && has_no_logic(statement)) return flaws_.forgive(flaw);
      flaws_.omit(flaw);
    }
  }

  static bool has_no_logic(std::string_view statement) {
    return statement.starts_with("Annotation") || statement.starts_with("SubAnnotationPropertyOf") ||
           statement.find_first_not_of(".,; \t\r\n") == std::string_view::npos;
  }

  void read_statement(const Token& keyword) {
    if (keyword.is_word("AnnotationAssertion")) return read_annotation_assertion();
    const std::optional<Kind> kind = keyword.type == Type::word ? kind_named(keyword.text) : std::nullopt;
    if (kind && owl::is_axiom(*kind)) {
      read_operands(*kind, open_annotated());
      builder_.axiom(*kind, stack_);
      stack_.clear();
    } else if (keyword.is_word("Annotation")) {
      skip_annotation();
    } else if (keyword.is_word("SubAnnotationPropertyOf") || keyword.is_word("AnnotationPropertyDomain") ||
               keyword.is_word("AnnotationPropertyRange")) {
      require_iri(open_annotated());
      lexer_.next_iri();
      lexer_.expect(')');
    } else if (keyword.is_word("Import")) {
      lexer_.expect('(');
      header_.imports.emplace_back(lexer_.iri(lexer_.next_iri()));
      lexer_.expect(')');
    } else {
      lexer_.reject(keyword, "an axiom or the ')' that closes the ontology");
    }
  }

  // Expressions.

  // Pushes the operands, from `token` up to the closing parenthesis.
  void read_operands(Kind kind, const Token& token) {
    if (kind == Kind::HasKey) return read_key(token);
    if (is_data_quantifier(kind)) return read_data_quantifier(token);
    read_shape(shape_of(kind), token, is_cardinality(kind));
  }

  void read_shape(const Shape& shape, Token token, bool third_is_optional = false) {
    for (std::size_t place = 0; shape.requires_operand(place); ++place) {
      if (place == 2 && third_is_optional && token.type == Type::other) break;
      push(shape.fixed[place], token);
      token = lexer_.next();
    }
    for (; token.type != Type::other && shape.repeated != Operand::none; token = lexer_.next()) {
      push(shape.repeated, token);
    }
    if (token.type != Type::other) lexer_.reject(token, "')'");
    lexer_.expect(')');
  }

  void read_key(const Token& token) {
    push(Operand::class_expression, token);
    for (const Operand operand : {Operand::property, Operand::data_property}) {
      lexer_.expect('(');
      read_shape({{}, operand}, lexer_.next());
    }
    lexer_.expect(')');
  }

  // Every IRI but the last operand is a property.
  void read_data_quantifier(Token token) {
    do {
      push(Operand::data_property, token);
      token = lexer_.next();
    } while (token.is_iri() && lexer_.peek() != ')');
    push(Operand::data_range, token);
    lexer_.expect(')');
  }

  void push(Operand operand, const Token& token) {
    const Term term = read_operand(operand, token);
    if (term == none<Term>) lexer_.reject(token, describe(operand));
    stack_.push_back(term);
  }

  // none<Term> if the token cannot start such an operand.
  Term read_operand(Operand operand, const Token& token) {
    if (token.is_iri()) {
      if (operand == Operand::facet) return read_facet(token);
      const std::optional<Kind> kind = entity_kind(operand);
      return kind ? builder_.entity(*kind, lexer_.iri(token)) : none<Term>;
    }
    if (token.type == Type::word) {
      if (operand == Operand::number) return builder_.number(token.text);
      const std::optional<Kind> kind = kind_named(token.text);
      if (!kind || !accepts(operand, *kind) || owl::is_entity(*kind) != (operand == Operand::entity)) return none<Term>;
      return owl::is_leaf(*kind) ? read_entity(*kind) : read_expression(*kind);
    }
    if (token.type == Type::string && accepts(operand, Kind::Literal)) return read_literal(token);
    if (token.type == Type::anonymous && accepts(operand, Kind::AnonymousIndividual)) {
      return builder_.anonymous_individual(token.text);
    }
    return none<Term>;
  }

  Term read_entity(Kind kind) {
    lexer_.expect('(');
    const Term entity = builder_.entity(kind, lexer_.iri(lexer_.next_iri()));
    lexer_.expect(')');
    return entity;
  }

  Term read_expression(Kind kind) {
    descend();
    const std::size_t base = stack_.size();
    lexer_.expect('(');
    read_operands(kind, lexer_.next());
    const Term expression = builder_.expression(kind, std::span(stack_).subspan(base));
    stack_.resize(base);
    --depth_;
    return expression;
  }

  Term read_facet(const Token& token) {
    const std::string iri(lexer_.iri(token));
    const Token value = lexer_.next();
    if (value.type != Type::string) lexer_.reject(value, "a literal");
    return builder_.facet(iri, read_literal(value));
  }

  Term read_literal(const Token& token) {
    const std::string_view text = lexer_.unescape(token.text);
    if (!lexer_.accept_datatype_mark()) return builder_.terms().tagged_literal(text, lexer_.language_tag());
    return builder_.literal(text, builder_.entity(Kind::Datatype, lexer_.iri(lexer_.next_iri())));
  }

  void descend() {
    if (++depth_ > owl::max_nesting_depth) lexer_.refuse(too_deep_message());
  }

  // Annotations. They are checked, but nothing of them is stored except labels.

  // Reads the opening parenthesis and any annotations, and gives the token after them.
  Token open_annotated() {
    lexer_.expect('(');
    Token token = lexer_.next();
    for (; token.is_word("Annotation"); token = lexer_.next()) {
      if (depth_ > 0) {
        skip_annotation();
      } else {
        skip_outermost_annotation(token.start);
      }
    }
    return token;
  }

  void skip_outermost_annotation(Lexer::Position start) {
    try {
      skip_annotation();
    } catch (const Flaw& flaw) {
      depth_ = 0;
      if (lexer_.skip_statement(start) != Lexer::Skipped::plain) throw;
      flaws_.forgive(flaw);
    }
  }

  void skip_annotation() {
    descend();
    require_iri(open_annotated());
    finish_annotation(lexer_.next());
    --depth_;
  }

  void read_annotation_assertion() {
    const Token property = open_annotated();
    require_iri(property);
    const bool is_label = builder_.wants_labels() && lexer_.iri(property) == rdfs_label_iri;
    const Token subject = lexer_.next();
    if (subject.type != Type::anonymous) require_iri(subject);
    if (!is_label || !subject.is_iri()) {
      finish_annotation(lexer_.next());
      return;
    }
    const std::string iri(lexer_.iri(subject));
    const Token value = lexer_.next();
    const std::string_view language = finish_annotation(value);
    if (value.type == Type::string) builder_.label(iri, lexer_.unescape(value.text), language);
  }

  // Reads the rest of a value and the closing parenthesis, and gives the language tag.
  std::string_view finish_annotation(const Token& value) {
    std::string_view language;
    if (value.type == Type::word || value.type == Type::other) lexer_.reject(value, "the value of an annotation");
    if (value.type == Type::string) {
      if (lexer_.accept_datatype_mark()) {
        lexer_.next_iri();
      } else {
        language = lexer_.language_tag();
      }
    }
    lexer_.expect(')');
    return language;
  }

  void require_iri(const Token& token) {
    if (!token.is_iri()) lexer_.reject(token, "an IRI");
  }

  bool header_only_;
  Lexer lexer_;
  Builder builder_;
  Flaws flaws_;
  DocumentHeader header_;
  std::vector<Term> stack_;
  std::uint32_t depth_ = 0;
};

}  // namespace
}  // namespace functional

DocumentHeader read_functional(const Document& document, owl::Ontology& ontology) {
  return functional::Reader(document, ontology).run(ontology);
}

}  // namespace sequoia::syntax
