#include "datatypes/values/value.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <chrono>
#include <cmath>
#include <limits>

#include "datatypes/words/characters.hpp"

namespace sequoia::datatypes {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

// Returns whether it was a minus.
bool drop_sign(std::string_view& form) {
  const bool negative = form.starts_with('-');
  if (negative || form.starts_with('+')) form.remove_prefix(1);
  return negative;
}

mpz_class power_of_ten(std::size_t exponent) {
  mpz_class result;
  mpz_ui_pow_ui(result.get_mpz_t(), 10, exponent);
  return result;
}

Value number(mpq_class position) {
  position.canonicalize();
  return {space_of(position), std::move(position)};
}

template <typename Bits, typename Float>
mpz_class rank_of(Float value) {
  const mpz_class magnitude(static_cast<unsigned long>(std::bit_cast<Bits>(std::abs(value))));
  return std::signbit(value) ? mpz_class(-1 - magnitude) : magnitude;
}

// Of a number that is too large or too small for a float, tells which.
bool is_huge(const mpq_class& mantissa, const mpq_class& exponent) {
  const auto digits = [](const mpz_class& part) { return static_cast<long>(mpz_sizeinbase(part.get_mpz_t(), 10)); };
  return exponent + digits(mantissa.get_num()) - digits(mantissa.get_den()) > 0;
}

template <typename Bits, typename Float>
std::optional<Value> parse_floating(std::string_view form, Space space, Space nan) {
  if (form == "NaN") return Value{nan};
  const bool negative = drop_sign(form);
  Float value = std::numeric_limits<Float>::infinity();
  if (form != "INF") {
    const std::size_t mark = form.find_first_of("eE");
    const std::optional<Value> mantissa = parse_decimal(form.substr(0, mark));
    const std::optional<Value> exponent = parse_integer(mark == npos ? "0" : form.substr(mark + 1));
    if (!mantissa || !exponent || form[0] == '+' || form[0] == '-') return std::nullopt;
    const bool fits = std::from_chars(form.data(), form.data() + form.size(), value).ec == std::errc();
    if (!fits && !is_huge(mantissa->position, exponent->position)) value = 0;
  }
  return Value{space, rank_of<Bits>(negative ? -value : value)};
}

int two_digits(std::string_view text, std::size_t at) { return (text[at] - '0') * 10 + (text[at + 1] - '0'); }

// In minutes.
std::optional<int> parse_zone(std::string_view form) {
  if (form == "Z") return 0;
  if (!has_shape(form, "+00:00") && !has_shape(form, "-00:00")) return std::nullopt;
  const int minutes = two_digits(form, 1) * 60 + two_digits(form, 4);
  if (two_digits(form, 4) >= 60 || minutes > widest_zone_minutes) return std::nullopt;
  return form[0] == '-' ? -minutes : minutes;
}

// The calendar repeats every 400 years, which brings any year within reach of <chrono>.
std::optional<mpz_class> day_number(const mpz_class& year, int month, int day) {
  constexpr int days_in_era = 146'097;
  mpz_class era;
  const auto year_of_era = static_cast<int>(mpz_fdiv_q_ui(era.get_mpz_t(), year.get_mpz_t(), 400));
  const std::chrono::year_month_day date = std::chrono::year(year_of_era) / month / day;
  if (!date.ok()) return std::nullopt;
  return mpz_class(era * days_in_era + static_cast<long>(std::chrono::sys_days(date).time_since_epoch().count()));
}

std::optional<mpz_class> parse_day(std::string_view form) {
  constexpr std::string_view tail = "-00-00";
  if (form.size() < 4 + tail.size() || form[0] == '+') return std::nullopt;
  const std::size_t split = form.size() - tail.size();
  const std::optional<Value> year = parse_integer(form.substr(0, split));
  if (!year || !has_shape(form.substr(split), tail)) return std::nullopt;
  return day_number(year->position.get_num(), two_digits(form, split + 1), two_digits(form, split + 4));
}

// In seconds.
std::optional<mpq_class> parse_time_of_day(std::string_view form) {
  if (!has_shape(form.substr(0, 8), "00:00:00") || (form.size() > 8 && !has_shape(form.substr(8, 2), ".0"))) {
    return std::nullopt;
  }
  const std::optional<Value> seconds = parse_decimal(form.substr(6));
  if (!seconds || seconds->position >= 60 || two_digits(form, 3) >= 60) return std::nullopt;
  mpq_class total = seconds->position + (two_digits(form, 0) * 60 + two_digits(form, 3)) * 60;
  if (total > 24 * 60 * 60) return std::nullopt;
  return total;
}

}  // namespace

std::string Value::key() const {
  std::string result(1, static_cast<char>(space));
  if (!has_length(space)) result += position.get_str();
  return result.append(1, '@').append(tag).append(1, '\0').append(text);
}

bool has_shape(std::string_view form, std::string_view shape) {
  return std::ranges::equal(form, shape,
                            [](char got, char wanted) { return wanted == '0' ? is_digit(got) : got == wanted; });
}

Space space_of(const mpq_class& number) {
  if (number.get_den() == 1) return Space::integer;
  mpz_class rest = number.get_den();
  for (const int prime : {2, 5}) mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  return rest == 1 ? Space::decimal : Space::rational;
}

mpz_class highest_rank(Space floats) {
  return floats == Space::float32 ? rank_of<std::uint32_t>(std::numeric_limits<float>::infinity())
                                  : rank_of<std::uint64_t>(std::numeric_limits<double>::infinity());
}

std::optional<Value> parse_integer(std::string_view form) {
  return form.find('.') == npos ? parse_decimal(form) : std::nullopt;
}

std::optional<Value> parse_decimal(std::string_view form) {
  const bool negative = drop_sign(form);
  const std::size_t point = form.find('.');
  const std::string_view fraction = point == npos ? "" : form.substr(point + 1);
  const std::string digits = std::string(form.substr(0, point)).append(fraction);
  if (!is_digits(digits)) return std::nullopt;
  const mpz_class magnitude(digits, 10);
  return number({negative ? mpz_class(-magnitude) : magnitude, power_of_ten(fraction.size())});
}

std::optional<Value> parse_rational(std::string_view form) {
  const std::size_t slash = form.find('/');
  if (slash == npos || !is_digits(form.substr(slash + 1))) return std::nullopt;
  const std::optional<Value> numerator = parse_integer(form.substr(0, slash));
  const mpz_class denominator(std::string(form.substr(slash + 1)), 10);
  if (!numerator || denominator == 0) return std::nullopt;
  return number({numerator->position.get_num(), denominator});
}

std::optional<Value> parse_float(std::string_view form) {
  return parse_floating<std::uint32_t, float>(form, Space::float32, Space::float32_nan);
}

std::optional<Value> parse_double(std::string_view form) {
  return parse_floating<std::uint64_t, double>(form, Space::float64, Space::float64_nan);
}

std::optional<Value> parse_boolean(std::string_view form) {
  if (form == "true" || form == "1") return Value{Space::boolean, 1};
  if (form == "false" || form == "0") return Value{Space::boolean, 0};
  return std::nullopt;
}

std::optional<Value> parse_date_time(std::string_view form) {
  const std::size_t split = form.find('T');
  if (split == npos) return std::nullopt;
  const std::string_view clock = form.substr(split + 1);
  const std::size_t zone_start = clock.find_first_of("Z+-");
  const std::optional<mpz_class> day = parse_day(form.substr(0, split));
  const std::optional<mpq_class> time = parse_time_of_day(clock.substr(0, zone_start));
  if (!day || !time) return std::nullopt;
  const mpq_class seconds = *time + *day * 24 * 60 * 60;
  if (zone_start == npos) return Value{Space::local_time, seconds};
  const std::optional<int> zone = parse_zone(clock.substr(zone_start));
  if (!zone) return std::nullopt;
  return Value{Space::zoned_time, seconds - *zone * 60, "", std::to_string(*zone)};
}

std::optional<Value> parse_string(std::string_view form) {
  std::size_t length = form.size();
  if (!std::ranges::all_of(form, [](unsigned char byte) { return byte > 0 && byte < 0x80; })) {
    const std::u32string word = decode_utf8(form);
    if (!std::ranges::all_of(word, [](char32_t letter) { return xml_characters().contains(letter); }))
      return std::nullopt;
    length = word.size();
  }
  return Value{Space::string, length, std::string(form)};
}

std::optional<Value> parse_uri(std::string_view form) {
  std::optional<Value> value = parse_string(form);
  if (value) value->space = Space::uri;
  return value;
}

std::optional<Value> parse_hex(std::string_view form) {
  if (form.size() % 2 != 0 || form.find_first_not_of("0123456789abcdefABCDEF") != npos) return std::nullopt;
  std::string text(form);
  for (char& letter : text) letter |= 'a' - 'A';
  return Value{Space::hex_binary, form.size() / 2, std::move(text)};
}

std::optional<Value> parse_base64(std::string_view form) {
  constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text(form);
  std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r'; });
  const std::size_t end = std::min(text.find_first_not_of(alphabet), text.size());
  const std::size_t padding = text.size() - end;
  if (text.size() % 4 != 0 || padding > 2 || text.find_first_not_of('=', end) != npos) return std::nullopt;
  // The bits that padding leaves over must be zero, so each value has one spelling.
  if (padding > 0 && alphabet.find(text[end - 1]) % (1U << (2 * padding)) != 0) return std::nullopt;
  return Value{Space::base64_binary, text.size() / 4 * 3 - padding, text};
}

}  // namespace sequoia::datatypes
