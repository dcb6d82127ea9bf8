#include "syntax/input/plain_xml.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "syntax/common/find_any.hpp"
#include "syntax/input/encoding.hpp"

namespace sequoia::syntax {
namespace {

// Each is compared with all before it.
constexpr std::size_t most_plain_attributes = 256;

constexpr bool starts_name(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' || letter == ':';
}

constexpr auto name_letters = [] {
  std::array<bool, 256> table{};
  for (char letter = 0; letter < 0x7F; ++letter) {
    table[letter] = starts_name(letter) || (letter >= '0' && letter <= '9') || letter == '-' || letter == '.';
  }
  return table;
}();

constexpr bool is_xml_character(std::uint32_t code) {
  if (code < ' ') return code == '\t' || code == '\n' || code == '\r';
  return code < 0xD800 || (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code <= 0x10FFFF);
}

}  // namespace

PlainXml::Token PlainXml::next() {
  if (open_.empty()) skip_blanks();
  token_ = at_;
  if (std::exchange(in_empty_element_, false)) return close_element();
  if (!accept("<")) return open_.empty() ? Token::other : read_text();
  if (accept("/")) return read_end_tag();
  return accept("!--") ? read_comment() : read_start_tag();
}

inline bool PlainXml::accept(std::string_view letters) {
  if (!rest().starts_with(letters)) return false;
  at_ += letters.size();
  return true;
}

inline void PlainXml::skip_blanks() {
  while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') ++at_;
}

// Empty if there is none.
inline std::string_view PlainXml::take_name() {
  if (!starts_name(peek())) return {};
  const char* const start = at_;
  at_ = std::find_if_not(at_, end_, [](unsigned char byte) { return name_letters[byte]; });
  return {start, at_};
}

// Up to one of the stops, a control character, or U+FFFE or U+FFFF, which XML forbids.
template <char... Stops>
std::string_view PlainXml::take_characters() {
  const char* const start = at_;
  for (;; ++at_) {
    at_ = find_any<' ' - 1, '\xEF', Stops...>(at_, end_);
    if (peek() != '\xEF' || rest().starts_with("\xEF\xBF\xBE") || rest().starts_with("\xEF\xBF\xBF")) break;
  }
  return {start, at_};
}

// Appends its character to the buffer.
bool PlainXml::take_reference() {
  static constexpr std::pair<std::string_view, char> entities[] = {
      {"&quot;", '"'}, {"&apos;", '\''}, {"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}};
  for (const auto& [reference, letter] : entities) {
    if (!accept(reference)) continue;
    buffer_ += letter;
    return true;
  }
  if (!accept("&#")) return false;
  const int base = accept("x") ? 16 : 10;
  std::uint32_t code = 0;
  at_ = std::from_chars(at_, end_, code, base).ptr;
  if (!is_xml_character(code) || !accept(";")) return false;
  append_utf8(buffer_, code);
  return true;
}

// Text is cut at line ends and references, as Expat cuts it, but a line end stays with the indentation of a tag.
PlainXml::Token PlainXml::read_text() {
  if (peek() == '&') {
    buffer_.clear();
    if (!take_reference()) return Token::other;
    text_ = buffer_;
  } else if (peek() == '\r' && peek(1) != '\n') {
    ++at_;
    text_ = "\n";
  } else if (accept("\n") || accept("\r\n")) {
    const char* const line = at_;
    at_ = std::find_if(at_, end_, [](char letter) { return letter != ' ' && letter != '\t' && letter != '\n'; });
    if (peek() != '<') at_ = std::find(std::make_reverse_iterator(at_), std::make_reverse_iterator(line), '\n').base();
    text_ = {line - 1, at_};
  } else {
    do {
      take_characters<'<', '&', ']'>();
    } while (accept("\t") || (!rest().starts_with("]]>") && accept("]")));
    text_ = {token_, at_};
  }
  return text_.empty() ? Token::other : Token::text;
}

PlainXml::Token PlainXml::read_comment() {
  for (buffer_.clear();; ++at_) {
    buffer_ += take_characters<'-'>();
    if (rest().starts_with("--")) break;
    if (rest().starts_with("\r\n")) continue;
    if (peek() != '-' && peek() != '\t' && peek() != '\n') return Token::other;
    buffer_ += peek();
  }
  text_ = buffer_;
  return accept("-->") ? Token::comment : Token::other;
}

PlainXml::Token PlainXml::read_start_tag() {
  text_ = take_name();
  if (text_.empty()) return Token::other;
  buffer_.clear();
  starts_.clear();
  for (;;) {
    const char* const before = at_;
    skip_blanks();
    if (accept(">")) break;
    in_empty_element_ = !open_.empty() && accept("/>");
    if (in_empty_element_) break;
    if (at_ == before || !take_attribute()) return Token::other;
  }
  attributes_.clear();
  for (const std::size_t start : starts_) attributes_.push_back(buffer_.data() + start);
  attributes_.push_back(nullptr);
  open_.push_back(text_);
  return Token::start_tag;
}

bool PlainXml::take_attribute() {
  const std::string_view name = take_name();
  if (name.empty() || starts_.size() == 2 * most_plain_attributes) return false;
  for (std::size_t other = 0; other < starts_.size(); other += 2) {
    if (name == std::string_view(&buffer_[starts_[other]], &buffer_[starts_[other + 1] - 1])) return false;
  }
  starts_.push_back(buffer_.size());
  buffer_.append(name) += '\0';
  skip_blanks();
  if (!accept("=")) return false;
  skip_blanks();
  const char quote = peek();
  if (!accept("\"") && !accept("'")) return false;
  starts_.push_back(buffer_.size());
  for (;;) {
    buffer_ += quote == '"' ? take_characters<'"', '<', '&'>() : take_characters<'\'', '<', '&'>();
    if (peek() == quote) break;
    if (!take_reference()) return false;
  }
  ++at_;
  buffer_ += '\0';
  return true;
}

PlainXml::Token PlainXml::read_end_tag() {
  if (open_.size() < 2 || !accept(open_.back())) return Token::other;
  skip_blanks();
  return accept(">") ? close_element() : Token::other;
}

PlainXml::Token PlainXml::close_element() {
  text_ = open_.back();
  open_.pop_back();
  return Token::end_tag;
}

}  // namespace sequoia::syntax
