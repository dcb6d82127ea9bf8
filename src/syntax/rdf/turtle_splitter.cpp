// Finds where the statements of Turtle and N-Triples end, which takes only their comments, strings, IRIs and brackets.
// It also follows the directives, since each piece must repeat them. The grammar is left to Raptor.
#include <fmt/core.h>
#include <strings.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>

#include "syntax/common/messages.hpp"
#include "syntax/common/scanner.hpp"
#include "syntax/input/encoding.hpp"
#include "syntax/input/page_window.hpp"
#include "syntax/iri.hpp"
#include "syntax/rdf/pieces.hpp"
#include "syntax/rdf/verbatim.hpp"

namespace sequoia::syntax::rdf {
namespace {

constexpr Delimiters ends_of_a_run("#<\"'[]().");

bool is_among(char letter, std::string_view letters) { return letters.find(letter) != std::string_view::npos; }

void append_utf8(std::string& out, std::uint32_t code) {
  if (code < 0x80) return out.push_back(static_cast<char>(code));
  const int tail = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  out += static_cast<char>((0xFF80 >> tail) | (code >> (6 * tail)));
  for (int shift = 6 * (tail - 1); shift >= 0; shift -= 6) out += static_cast<char>(0x80 | ((code >> shift) & 0x3F));
}

class TurtleSplitter {
 public:
  TurtleSplitter(const Document& document, PieceSink& sink) : document_(document), text_(document.text), sink_(sink) {}

  void run() {
    PageWindow window(text_, document_.mapped);
    for (skip_blanks(); wanted_ && at_ < text_.size(); skip_blanks()) {
      window.advance(at_);
      if (read_directive()) continue;
      if (body_.empty()) start_piece();
      copy_statement();
      if (sink_.is_enough(prologue_.size(), body_.size(), line_)) flush();
    }
    flush();
  }

 private:
  char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
  [[noreturn]] void fail(const std::string& cause) const { fail_at(document_, at_, cause); }

  void skip_blanks() {
    for (bool in_comment = false; at_ < text_.size(); ++at_) {
      const char letter = text_[at_];
      if (letter == '\n' || letter == '\r') {
        in_comment = false;
        if (letter == '\n' || peek(1) != '\n') ++line_;
      } else if (letter == '#') {
        in_comment = true;
      } else if (!in_comment && letter != ' ' && letter != '\t') {
        return;
      }
    }
  }

  bool accept_keyword(std::string_view keyword) {
    const std::size_t sign = peek() == '@' ? 1 : 0;
    const std::string_view word = text_.substr(at_ + sign, keyword.size());
    if (word.size() < keyword.size() || strncasecmp(word.data(), keyword.data(), word.size()) != 0) return false;
    if (!is_among(peek(sign + word.size()), sign == 1 ? " \t\r\n<#:" : " \t\r\n<#")) return false;
    at_ += sign + word.size();
    skip_blanks();
    return true;
  }

  bool read_directive() {
    const bool needs_dot = peek() == '@';
    if (accept_keyword("base")) {
      base_ = resolve_iri(base_, read_iri());
    } else if (accept_keyword("prefix")) {
      read_prefix();
    } else {
      return false;
    }
    const std::size_t end = at_;
    skip_blanks();
    if (peek() == '.') {
      ++at_;
    } else if (needs_dot) {
      fail_at(document_, end, "expected '.' after the directive");
    }
    return true;
  }

  void read_prefix() {
    const std::string name(text_.substr(at_, text_.find_first_of(" \t\r\n<#:", at_) - at_));
    at_ += name.size();
    if (peek() != ':') fail("expected a prefix and its colon, such as 'owl:'");
    ++at_;
    skip_blanks();
    const std::string iri = resolve_iri(base_, read_iri());
    const std::string directive = fmt::format("@prefix {}: <{}> . ", name, protect_iri({}, iri));
    const auto [known, is_new] = directives_.try_emplace(name, directive);
    if (!is_new && known->second == directive) return;
    known->second = directive;
    if (is_new) sink_.add_prefix(name, iri);
    if (!body_.empty()) body_ += directive;
  }

  void start_piece() {
    first_line_ = body_line_ = line_;
    prologue_.clear();
    for (const auto& [name, directive] : directives_) prologue_ += directive;
  }

  std::string_view raw_iri() {
    if (peek() != '<') fail("expected an IRI between < and >");
    const std::size_t end = text_.find('>', at_);
    if (end == std::string_view::npos) fail("an IRI is not closed with '>'; the file may be truncated");
    return text_.substr(at_ + 1, end - at_ - 1);
  }

  std::string read_iri() {
    const std::string_view raw = raw_iri();
    if (raw.find_first_of("<\r\n") != std::string_view::npos) fail("an IRI is not closed with '>'");
    std::string iri;
    for (std::string_view rest = raw; !rest.empty();) {
      const std::size_t digits = rest.starts_with("\\u") ? 4 : (rest.starts_with("\\U") ? 8 : 0);
      if (digits == 0) {
        iri += rest.front();
      } else {
        append_utf8(iri, code_point(rest.substr(2, digits), digits));
      }
      rest.remove_prefix(digits == 0 ? 1 : 2 + digits);
    }
    at_ += raw.size() + 2;
    return iri;
  }

  std::uint32_t code_point(std::string_view text, std::size_t digits) const {
    std::uint32_t code = 0;
    const char* end = std::from_chars(text.data(), text.data() + text.size(), code, 16).ptr;
    const bool is_character = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    if (static_cast<std::size_t>(end - text.data()) != digits || !is_character) fail("a bad Unicode escape in an IRI");
    return code;
  }

  void copy(std::size_t size) {
    const std::string_view part = text_.substr(at_, size);
    body_ += part;
    at_ += part.size();
  }

  void copy_statement() {
    for (std::size_t depth = 0; at_ < text_.size();) {
      for (; body_line_ < line_; ++body_line_) body_ += '\n';
      const char letter = text_[at_];
      if (letter == '<') {
        copy_iri();
      } else if (letter == '"' || letter == '\'') {
        copy_string();
      } else if (is_among(letter, " \t\r\n#")) {
        skip_blanks();
        body_ += ' ';
      } else if (letter == '.' && ends_statement()) {
        // With a blank, since Raptor takes the "1." at the end of a statement for a decimal.
        body_ += " . ";
        ++at_;
        return;
      } else {
        if (letter == '[' || letter == '(') ++depth;
        if ((letter == ']' || letter == ')') && depth > 0) --depth;
        if (depth > max_turtle_depth) fail(fmt::format("brackets are nested more than {} deep", max_turtle_depth));
        std::size_t size = letter == '\\' && peek(1) > ' ' ? 2 : 1;
        while (!ends_of_a_run.has(peek(size))) ++size;
        copy(size);
      }
    }
  }

  // Otherwise the dot is inside a name or a number.
  bool ends_statement() const {
    const char next = peek(1);
    if (next == '\0' || is_among(next, " \t\r\n#<[(@")) return true;
    return (next < '0' || next > '9') && !body_.empty() && is_among(body_.back(), " \n>\"'])");
  }

  void copy_iri() {
    if (const std::string_view raw = raw_iri(); is_plain_iri(raw)) return copy(raw.size() + 2);
    body_.append("<").append(protect_iri(base_, read_iri())).push_back('>');
  }

  void copy_string() {
    const char quote = peek();
    const std::size_t quotes = peek(1) == quote && peek(2) == quote ? 3 : 1;
    std::size_t size = quotes;
    bool has_line_break = false;
    for (; peek(size) != quote || (quotes == 3 && (peek(size + 1) != quote || peek(size + 2) != quote)); ++size) {
      const char letter = peek(size);
      has_line_break |= letter == '\n' || letter == '\r';
      if (letter == '\0' || (has_line_break && quotes == 1)) fail("a string is not closed");
      if (letter == '\\') ++size;
    }
    if (has_line_break) line_ = body_line_ = line_ + last_line_of(text_.substr(at_, size)) - 1;
    copy(size + quotes);
  }

  void flush() {
    if (!body_.empty()) wanted_ = sink_.take(prologue_ + body_, first_line_);
    body_.clear();
  }

  const Document& document_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
  std::string base_;
  std::map<std::string, std::string> directives_;  // By prefix.

  PieceSink& sink_;
  bool wanted_ = true;
  std::string prologue_;  // On one line, which the body continues.
  std::string body_;
  std::size_t first_line_ = 1;
  std::size_t body_line_ = 1;
};

}  // namespace

void split_turtle(const Document& document, PieceSink& sink) { TurtleSplitter(document, sink).run(); }

}  // namespace sequoia::syntax::rdf
