// Follows the grammar, which it takes to tell an annotation from the rest and to say what is wrong with a statement.
#include <set>
#include <string>
#include <utility>

#include "syntax/common/find_any.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/common/prefixes.hpp"
#include "syntax/input/page_window.hpp"
#include "syntax/iri.hpp"
#include "syntax/rdf/splitters.hpp"
#include "syntax/rdf/turtle_lexer.hpp"

namespace sequoia::syntax::rdf {
namespace {

class TurtleSplitter {
 public:
  TurtleSplitter(GraphBuilder& builder, RedlandParser& parser)
      : builder_(builder), parser_(parser), flaws_(builder.flaws()), lexer_(builder.document().text, flaws_) {}

  void run() {
    PageWindow window(builder_.document().text, builder_.document().mapped);
    while (token_.type != Type::end && !builder_.has_enough()) {
      window.advance(token_.offset);
      try {
        if (!read_directive()) read_statement();
      } catch (const Flaw& flaw) {
        skip_statement(flaw);
      }
    }
    if (in_graph_ && token_.type == Type::end) flaws_.refuse(expected("the '}' that closes the graph"));
  }

 private:
  using Type = TurtleToken::Type;

  Flaw expected(std::string_view what) const {
    const std::string start = "expected " + std::string(what);
    if (token_.type == Type::end) return {token_.offset, start + ", but the file ends; it may be truncated"};
    return {token_.offset, start + ", found " + in_quotes(token_.text)};
  }

  void expect(char symbol, std::string_view what) {
    if (!lexer_.accept(symbol)) throw expected(what);
  }

  bool at_statement_end() const { return token_.is('.') || (in_graph_ && token_.is('}')); }

  // Up to its end, or to a directive, without which the rest would be misread.
  void skip_statement(const Flaw& flaw) {
    for (; !at_statement_end(); lexer_.advance()) {
      if (token_.type == Type::end || token_.is('{')) flaws_.refuse(flaw);
      if (at_directive()) break;
    }
    lexer_.accept('.');
    depth_ = 0;
    flaws_.omit(flaw);
  }

  // Directives.

  bool at_directive() const {
    return token_.type == Type::word &&
           (token_.is_word("prefix") || token_.is_word("base") || token_.is_word("@base") ||
            token_.is_word("@prefix") || token_.text.starts_with("@prefix:"));
  }

  // A flawed one ends the reading: names would keep an earlier meaning.
  bool read_directive() try {
    if (!at_directive()) return false;
    const bool needs_stop = token_.text.starts_with('@');
    if (token_.is_word("base") || token_.is_word("@base")) {
      lexer_.advance();
      base_ = take_reference();
    } else {
      if (!token_.text.ends_with(':')) lexer_.advance();
      if (token_.type != Type::word || !token_.text.ends_with(':'))
        throw expected("a prefix and its colon, such as 'owl:'");
      const std::string_view name = token_.text.starts_with('@') ? "" : token_.text.substr(0, token_.text.size() - 1);
      lexer_.advance();
      declare_prefix(name, take_reference());
    }
    if (!lexer_.accept('.') && needs_stop)
      flaws_.forgive({lexer_.previous_end(), "a '.' is missing after the directive"});
    has_directives_ = true;
    return true;
  } catch (const Flaw& flaw) {
    flaws_.refuse(flaw);
  }

  std::string take_reference() {
    if (token_.type != Type::iri) throw expected("an IRI between '<' and '>'");
    std::string reference = resolve_iri(base_, lexer_.unescaped());
    lexer_.advance();
    return reference;
  }

  void declare_prefix(std::string_view name, const std::string& expansion) {
    if (declared_.emplace(name).second) builder_.add_prefix(name, expansion);
    prefixes_.declare(name, expansion);
  }

  // Statements. Each function appends what librdf is to see of its part.

  void read_statement() {
    const TurtleToken first = token_;
    if (lexer_.accept('.')) return flaws_.forgive({first.offset, "this '.' ends no statement"});
    if (lexer_.accept(in_graph_ ? '}' : '{')) {
      if (!std::exchange(in_graph_, !in_graph_)) return;
      lexer_.accept('.');
      return;
    }
    if (first.is_word("graph")) lexer_.advance();
    out_.clear();
    triples_ = 0;
    const Node subject = read_term("a subject", false);
    if (!in_graph_ && triples_ == 0 && token_.is('{')) return;  // It names a graph.
    if (first.is_word("graph")) throw expected("the '{' that opens the graph");
    if (first.is('(') && at_statement_end()) {
      flaws_.forgive({token_.offset, "nothing is said of the list that ends here"});
    } else if (!first.is('[') || !at_statement_end()) {
      read_properties(subject);
    }
    // Raptor takes no list without a predicate, and that of this one may have been skipped.
    if (first.is('(')) {
      write("rdf:type"_node);
      write("rdf:List"_node);
    }
    if (!at_statement_end()) throw expected("',', ';' or the '.' that ends the statement");
    lexer_.accept('.');
    flaws_.note_statement();
    if (triples_ == 0) return;
    const bool is_line = !has_directives_ && triples_ == 1 && line_.subject != none<Node> && line_.object != none<Node>;
    if (is_line) return parser_.add_line(line_, first.offset);
    parser_.add(out_ += '.', first.offset);
  }

  void read_properties(Node subject) {
    bool is_annotation = false;  // Whether the subject only annotates an annotation.
    std::size_t count = 0;
    do {
      const Node predicate =
          token_.type == Type::word && token_.text == "a" ? take("rdf:type"_node) : read_iri("a predicate");
      do {
        const Node object = read_object(subject, predicate, is_annotation);
        is_annotation |= subject == none<Node> && predicate == "owl:annotatedProperty"_node && object != none<Node> &&
                         builder_.annotates(object);
        ++count;
      } while (lexer_.accept(','));
      if (count == 1 && at_graph_name()) {
        lexer_.advance();
        if (!token_.is('.')) throw expected("the '.' that ends a statement of four terms");
      }
      if (!token_.is(';')) return;
      while (lexer_.accept(';')) continue;
    } while (!token_.is(']') && !at_statement_end());
  }

  // The fourth term of N-Quads. In Turtle, it is a mistake.
  bool at_graph_name() const {
    return !has_directives_ && !in_graph_ && depth_ == 0 && (token_.type == Type::iri || at_label());
  }

  Node read_object(Node subject, Node predicate, bool is_annotation) {
    const bool is_nested = token_.is('[') || token_.is('(');
    if (!is_nested && (is_annotation || builder_.skips(subject, predicate))) {
      skip_object();
      return none<Node>;
    }
    const std::size_t start = out_.size();
    const bool may_drop = subject != none<Node> || triples_ > 0;  // A bracket by itself needs a triple.
    ++triples_;
    write(predicate);
    const Node object = read_term("an object", true);
    out_ += ';';
    if (may_drop && builder_.is_idle({subject, predicate, object})) {
      out_.resize(start);
      --triples_;
    } else {
      line_ = {subject, predicate, object};
    }
    if (predicate == "rdf:type"_node && subject != none<Node> && object != none<Node>)
      builder_.note_type(subject, object);
    return object;
  }

  // Of an annotation, whose flaws cost nothing.
  void skip_object() {
    if (token_.type == Type::string) {
      const bool has_tag = !lexer_.take_language_tag().empty();
      lexer_.advance();
      if (has_tag || !lexer_.accept('^')) return;
      expect('^', "a second '^'");
    }
    if (token_.type == Type::symbol || token_.type == Type::end || at_directive()) throw expected("an object");
    const std::size_t colon = token_.text.find(':');
    const bool is_name = token_.type == Type::word && !at_boolean() && !at_label();
    if (is_name && (colon == std::string_view::npos || prefixes_.find(token_.text.substr(0, colon)) == nullptr)) {
      flaws_.forgive(
          {token_.offset, in_quotes(token_.text) + " is no name with a declared prefix, so its annotation is ignored"});
    }
    lexer_.advance();
  }

  void write(Node node) {
    out_ += ':';
    append_number(out_, node);
    out_ += ' ';
  }

  // Terms.

  // none<Node> for a bracket, whose nodes librdf makes.
  Node read_term(std::string_view what, bool may_be_literal) {
    if (token_.is('[') || token_.is('(')) {
      read_brackets();
      return none<Node>;
    }
    builder_.move_to(token_.offset);
    const bool is_literal = token_.type == Type::string || token_.type == Type::number || at_boolean();
    const Node node = is_literal && may_be_literal ? read_literal()
                      : at_label()                 ? take(builder_.blank(token_.text.substr(2)))
                                                   : read_iri(what);
    write(node);
    return node;
  }

  void read_brackets() {
    if (++depth_ > max_turtle_depth) {
      fail_at(builder_.document(), token_.offset,
              "brackets are nested more than " + std::to_string(max_turtle_depth) + " deep");
    }
    if (lexer_.accept('(')) {
      out_ += '(';
      while (!lexer_.accept(')')) read_term("a member of the list or its ')'", true);
      out_ += ')';
    } else {
      lexer_.advance();
      out_ += '[';
      if (!token_.is(']')) read_properties(none<Node>);
      const std::size_t offset = token_.offset;
      const bool has_stop = lexer_.accept('.');
      if (has_stop && !token_.is(']')) throw Flaw{offset, "this '.' stands inside a bracket that is not closed"};
      if (has_stop) flaws_.forgive({offset, "this '.' stands inside a bracket"});
      expect(']', "',', ';' or the ']' that closes the bracket");
      out_ += ']';
    }
    --depth_;
  }

  bool at_label() const { return token_.type == Type::word && token_.text.starts_with("_:"); }
  bool at_boolean() const { return token_.type == Type::word && (token_.text == "true" || token_.text == "false"); }

  Node take(Node node) {
    lexer_.advance();
    return node;
  }

  Node read_iri(std::string_view what) {
    if (token_.type == Type::iri) return take(builder_.iri(lexer_.unescaped(), base_));
    const std::size_t colon = token_.text.find(':');
    if (token_.type != Type::word || colon == std::string_view::npos || at_label()) throw expected(what);
    const std::string* const expansion = prefixes_.find(token_.text.substr(0, colon));
    if (expansion == nullptr) throw Flaw{token_.offset, unknown_prefix_message(token_.text)};
    const char* const end = token_.text.data() + token_.text.size();
    const char* const odd =
        find_any<0, '\'', '/', '&', '+', '=', '?', '!', '*', '~', '@', '$', '|'>(token_.text.data(), end);
    if (odd != end && odd[-1] != '\\') {
      flaws_.forgive({token_.offset, in_quotes(token_.text) + " is read as one name, although it has an unescaped " +
                                         in_quotes({odd, 1})});
    }
    const std::string_view name = lexer_.unescaped();
    return take(builder_.iri(prefixes_.join(*expansion, name.substr(name.find(':') + 1))));
  }

  Node read_literal() {
    if (token_.type != Type::string)
      return take(builder_.literal(token_.text, builder_.iri(expand_vocabulary(bare_type()))));
    string_ = lexer_.unescaped();
    const std::string_view language = lexer_.take_language_tag();
    lexer_.advance();
    if (!language.empty() || !lexer_.accept('^')) return builder_.literal(string_, none<Node>, language);
    expect('^', "a second '^'");
    return builder_.literal(string_, read_iri("a datatype"));
  }

  std::string_view bare_type() const {
    if (token_.type == Type::word) return "xsd:boolean";
    if (token_.text.find_first_of("eE") != std::string_view::npos) return "xsd:double";
    return token_.text.find('.') != std::string_view::npos ? "xsd:decimal" : "xsd:integer";
  }

  GraphBuilder& builder_;
  RedlandParser& parser_;
  Flaws& flaws_;
  TurtleLexer lexer_;
  const TurtleToken& token_ = lexer_.token();

  std::string base_;
  Prefixes prefixes_;
  std::set<std::string_view> declared_;
  bool has_directives_ = false;
  bool in_graph_ = false;

  std::string out_;          // The statement so far.
  std::size_t triples_ = 0;  // Its objects that were not skipped.
  Triple line_{};            // That of the last of them.
  std::size_t depth_ = 0;
  std::string string_;
};

}  // namespace

void split_turtle(GraphBuilder& builder, RedlandParser& parser) { TurtleSplitter(builder, parser).run(); }

}  // namespace sequoia::syntax::rdf
