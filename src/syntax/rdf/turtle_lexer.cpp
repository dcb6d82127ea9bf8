#include "syntax/rdf/turtle_lexer.hpp"

#include <strings.h>

#include <algorithm>
#include <charconv>

#include "syntax/common/blanks.hpp"
#include "syntax/common/find_any.hpp"
#include "syntax/common/grammar.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/common/scanner.hpp"
#include "syntax/input/encoding.hpp"

namespace sequoia::syntax::rdf {
namespace {

constexpr Delimiters turtle_delimiters("#<>\"'[](){},;^");
constexpr Delimiters unusual_letters("#<>\"'[](){},;^@.");

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

// Removes "\uXXXX" or "\UXXXXXXXX" from the text, and gives its number; or UINT32_MAX if there is none.
std::uint32_t take_number(std::string_view& text) {
  const std::size_t size = text.starts_with("\\u") ? 6 : (text.starts_with("\\U") ? 10 : 0);
  std::uint32_t code = 0;
  if (size == 0 || size > text.size()) return UINT32_MAX;
  if (std::from_chars(text.data() + 2, text.data() + size, code, 16).ptr != text.data() + size) return UINT32_MAX;
  text.remove_prefix(size);
  return code;
}

}  // namespace

bool TurtleToken::is_word(std::string_view word) const {
  return type == Type::word && text.size() == word.size() && strncasecmp(text.data(), word.data(), word.size()) == 0;
}

void TurtleLexer::advance() {
  previous_end_ = at_;
  skip_blanks();
  const char first = peek();
  if (at_ == text_.size()) return set(TurtleToken::Type::end, 0);
  if (first == '<') return read_iri();
  if (first == '"' || first == '\'') return read_string();
  if (const std::size_t size = number_size(); size > 0) return set(TurtleToken::Type::number, size);
  if (first == '.' || turtle_delimiters.end_word_before(text_.substr(at_))) return set(TurtleToken::Type::symbol, 1);
  read_word();
}

bool TurtleLexer::accept(char symbol) {
  if (!token_.is(symbol)) return false;
  advance();
  return true;
}

void TurtleLexer::set(TurtleToken::Type type, std::size_t size, std::size_t delimiters) {
  token_ = {type, at_, text_.substr(at_ + delimiters, size)};
  at_ += size + 2 * delimiters;
}

void TurtleLexer::skip_blanks() {
  while (at_ < text_.size()) {
    const char letter = text_[at_];
    if (letter == '#') {
      at_ = find_line_end(text_.data() + at_, text_.data() + text_.size()) - text_.data();
    } else if (letter == ' ' || letter == '\n' || letter == '\t' || letter == '\r') {
      ++at_;
    } else if (const std::size_t size = wide_blank_size(text_.substr(at_)); size > 0) {
      at_ += size;
    } else {
      return;
    }
  }
}

void TurtleLexer::read_iri() {
  const char* const start = text_.data() + at_ + 1;
  const std::size_t size = find_any<0, '>', '<', '\n', '\r'>(start, text_.data() + text_.size()) - start;
  if (peek(size + 1) != '>')
    flaws_.refuse({at_, "the IRI " + in_quotes(text_.substr(at_, size + 1)) + " has no closing '>'"});
  set(TurtleToken::Type::iri, size, 1);
}

void TurtleLexer::read_string() {
  const char quote = peek();
  const std::size_t quotes = peek(1) == quote && peek(2) == quote ? 3 : 1;
  for (std::size_t end = quotes;; end += peek(end) == '\\' ? 2 : 1) {
    const char* const from = text_.data() + std::min(at_ + end, text_.size());
    end += find_any<0, '"', '\'', '\\', '\n', '\r'>(from, text_.data() + text_.size()) - from;
    const char letter = peek(end);
    if (letter == quote && (quotes == 1 || (peek(end + 1) == quote && peek(end + 2) == quote))) {
      return set(TurtleToken::Type::string, end - quotes, quotes);
    }
    if (letter == '\0' || (quotes == 1 && (letter == '\n' || letter == '\r'))) {
      flaws_.refuse({at_, "the string that starts here has no closing quote"});
    }
  }
}

std::string_view TurtleLexer::take_language_tag() {
  const std::size_t end = at_;
  skip_blanks();
  std::size_t size = 0;
  while (peek() == '@' && is_tag_letter(peek(size + 1))) ++size;
  at_ = size == 0 ? end : at_ + size + 1;
  return text_.substr(at_ - size, size);
}

// A full stop belongs to a name only if more of the name follows.
void TurtleLexer::read_word() {
  std::size_t kept = 0;
  for (std::size_t size = 0; at_ + size < text_.size();) {
    const char letter = text_[at_ + size];
    if (!unusual_letters.has(letter)) {
      kept = ++size;
      continue;
    }
    if (turtle_delimiters.end_word_before(text_.substr(at_ + size)) && (letter != '\'' || starts_string(size))) break;
    if (letter == '@' && size > kept) break;
    size += letter == '\\' && peek(size + 1) > ' ' ? 2 : 1;
    if (letter != '.') kept = size;
  }
  set(TurtleToken::Type::word, kept);
}

// Tells ":p'text'" from the apostrophe in ":Drover's_Inn", which older versions of Protégé wrote.
bool TurtleLexer::starts_string(std::size_t ahead) const {
  const std::size_t end = text_.find_first_of("'\"\r\n", at_ + ahead + 1);
  if (end == std::string_view::npos || text_[end] != '\'') return false;
  const char after = peek(end - at_ + 1);
  return after == '.' || after == '@' || turtle_delimiters.has(after);
}

std::size_t TurtleLexer::number_size() const {
  const auto after_digits = [this](std::size_t ahead) {
    while (is_digit(peek(ahead))) ++ahead;
    return ahead;
  };
  const auto after_sign = [this](std::size_t ahead) {
    return peek(ahead) == '+' || peek(ahead) == '-' ? ahead + 1 : ahead;
  };
  const auto after_exponent = [&](std::size_t ahead) {
    const bool has_one = (peek(ahead) == 'e' || peek(ahead) == 'E') && is_digit(peek(after_sign(ahead + 1)));
    return has_one ? after_digits(after_sign(ahead + 1)) : ahead;
  };
  std::size_t size = after_digits(after_sign(0));
  const bool has_digits = size > after_sign(0);
  if (peek(size) == '.' && (is_digit(peek(size + 1)) || (has_digits && after_exponent(size + 1) > size + 1))) {
    size = after_digits(size + 1);
  }
  return size > after_sign(0) ? after_exponent(size) : 0;
}

std::string_view TurtleLexer::unescaped() {
  constexpr std::string_view letters = "tbnrf\"'\\";
  constexpr std::string_view meanings = "\t\b\n\r\f\"'\\";
  std::string_view rest = token_.text;
  if (rest.find('\\') == std::string_view::npos) return rest;
  unescaped_.clear();
  for (std::size_t backslash; (backslash = rest.find('\\')) < rest.size() - 1 && !rest.empty();) {
    unescaped_ += rest.substr(0, backslash);
    rest.remove_prefix(backslash);
    if (rest[1] == 'u' || rest[1] == 'U') {
      append_utf8(unescaped_, take_code_point(rest));
      continue;
    }
    const std::size_t known = token_.type == TurtleToken::Type::string ? letters.find(rest[1]) : std::string_view::npos;
    if (known == std::string_view::npos && token_.type != TurtleToken::Type::word) {
      flaws_.forgive({static_cast<std::size_t>(rest.data() - text_.data()),
                      "this backslash starts no escape, and stands for itself"});
      unescaped_ += '\\';
    }
    unescaped_ += known == std::string_view::npos ? rest[1] : meanings[known];
    rest.remove_prefix(2);
  }
  return unescaped_ += rest;
}

// Tools written in Java give a character beyond U+FFFF as two surrogates.
std::uint32_t TurtleLexer::take_code_point(std::string_view& escape) const {
  const std::string_view start = escape;
  const auto is_surrogate = [](std::uint32_t code, std::uint32_t first) {
    return code >= first && code < first + 0x400;
  };
  const std::uint32_t code = take_number(escape);
  if (is_surrogate(code, 0xD800)) {
    const std::uint32_t low = take_number(escape);
    if (is_surrogate(low, 0xDC00)) return 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
  } else if (code <= 0x10FFFF && !is_surrogate(code, 0xDC00)) {
    return code;
  }
  throw Flaw{static_cast<std::size_t>(start.data() - text_.data()), "this escape names no Unicode character"};
}

}  // namespace sequoia::syntax::rdf
