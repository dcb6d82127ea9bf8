// An axiom on one line is a frame without its first keyword and its colons. Nothing says which frame, so each form is
// tried in turn. If none fits, the one that got farthest has the best complaint.
#include "syntax/manchester/question.hpp"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <exception>
#include <functional>

#include "syntax/common/messages.hpp"
#include "syntax/manchester/frames.hpp"

namespace sequoia::syntax {
namespace manchester {
namespace {

using owl::Kind;
using owl::Term;

class QuestionReader {
 public:
  QuestionReader(std::string_view text, const std::string& origin, const Vocabulary& vocabulary,
                 owl::Ontology& ontology)
      : document_{text, origin},
        ontology_(ontology),
        lexer_(document_, ontology, vocabulary),
        builder_(document_, ontology) {}

  template <typename Result>
  Result read(Result (QuestionReader::*form)()) {
    try {
      lexer_.advance();
      return (this->*form)();
    } catch (const Flaw& flaw) {
      throw InputError(document_.name, 0, flaw.cause, error_at(document_, flaw.offset, flaw.cause).excerpt());
    }
  }

  Term class_expression() {
    Values values(lexer_, builder_);
    const Term expression = Expressions(lexer_, values, builder_).description(Sort::object);
    expect_end("'and', 'or' or the end of the expression");
    return expression;
  }

  std::vector<Term> axioms() {
    // The builder appends to the ontology's axioms, which must stay as they are.
    std::vector<Term> own = std::exchange(ontology_.axioms, {});
    const absl::Cleanup restore = [&] { ontology_.axioms = std::move(own); };
    Frames reader(lexer_, builder_);
    if (lexer_.token().type == Token::Type::keyword) {
      while (lexer_.token().type != Token::Type::end) reader.read();
    } else {
      read_line(reader);
    }
    if (ontology_.axioms.empty()) lexer_.fail_expected("a keyword such as 'SubClassOf'");
    return ontology_.axioms;
  }

 private:
  void expect_end(std::string_view expected) {
    if (lexer_.token().type != Token::Type::end) lexer_.fail_expected(expected);
  }

  void read_line(Frames& reader) {
    const Token first = lexer_.token();
    const bool has_keyword = lexer_.promote_keyword();
    std::vector<std::function<void()>> forms;
    if (has_keyword) {
      for (const Kind kind :
           {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual, Kind::Datatype}) {
        forms.emplace_back([&reader, kind] { reader.read_frame(kind); });
      }
      forms.emplace_back([&] { reader.read_chain_line(); });
    }
    forms.emplace_back([&] { reader.read_fact_line(); });
    forms.emplace_back([&] { reader.read_characteristic_line(); });

    std::exception_ptr complaint;
    Scanner::Position farthest = first.start;
    for (const std::function<void()>& form : forms) {
      try {
        ontology_.axioms.clear();
        lexer_.return_to(first.start);
        form();
        return expect_end("the end of the axiom");
      } catch (...) {
        if (complaint == nullptr || lexer_.token().start > farthest) complaint = std::current_exception();
        farthest = std::max(farthest, lexer_.token().start);
      }
    }
    lexer_.return_to(first.start);
    if (farthest == first.start && first.is_name()) {
      lexer_.iri("a name", {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual});
    }
    if (farthest == first.start && !has_keyword)
      lexer_.fail("expected an axiom, such as 'A SubClassOf B' or 'a Type A'");
    std::rethrow_exception(complaint);
  }

  Document document_;
  owl::Ontology& ontology_;
  Lexer lexer_;
  Builder builder_;
};

}  // namespace
}  // namespace manchester

using manchester::QuestionReader;

owl::Term read_class_expression(std::string_view text, const std::string& origin, const Vocabulary& vocabulary,
                                owl::Ontology& ontology) {
  try {
    return QuestionReader(text, origin, vocabulary, ontology).read(&QuestionReader::class_expression);
  } catch (const std::runtime_error&) {
    if (vocabulary.candidates(text, {owl::Kind::Class}).empty()) throw;
    return vocabulary.entity(text, {owl::Kind::Class});
  }
}

std::vector<owl::Term> read_axioms(std::string_view text, const std::string& origin, const Vocabulary& vocabulary,
                                   owl::Ontology& ontology) {
  return QuestionReader(text, origin, vocabulary, ontology).read(&QuestionReader::axioms);
}

}  // namespace sequoia::syntax
