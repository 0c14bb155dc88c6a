#include "core/io/attributed/entities.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "core/io/text.hpp"

namespace nearopt::io {
namespace {

// HTML's names for the characters 160 to 255, each between spaces.
constexpr std::string_view latin1_names =
    " "
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "
    "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
    "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
    "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
    "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
    "ugrave uacute ucirc uuml yacute thorn yuml ";

// 0 if the name is of no character.
char32_t entity_character(std::string_view name) {
  if (name.starts_with('#')) {
    const bool hex = name.starts_with("#x") || name.starts_with("#X");
    name.remove_prefix(hex ? 2 : 1);
    std::uint32_t code = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), code, hex ? 16 : 10);
    const bool is_character = code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000);
    return error == std::errc{} && end == name.data() + name.size() && is_character ? code : 0;
  }
  if (name == "quot") return '"';
  if (name == "apos") return '\'';
  if (name == "amp") return '&';
  if (name == "lt") return '<';
  if (name == "gt") return '>';
  const std::size_t at = latin1_names.find(" " + std::string(name) + " ");
  if (at == std::string_view::npos || name.find(' ') != std::string_view::npos) return 0;
  return 160 + std::count(latin1_names.begin(), latin1_names.begin() + at, ' ');
}

}  // namespace

std::string without_entities(std::string_view text) {
  constexpr std::size_t longest_name = 10;
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t length = text[i] == '&' ? text.substr(i + 1, longest_name).find(';') : std::string_view::npos;
    const char32_t code = length == std::string_view::npos ? 0 : entity_character(text.substr(i + 1, length));
    if (code == 0) {
      plain += text[i];
      continue;
    }
    append_utf8(plain, code);
    i += length + 1;
  }
  return plain;
}

std::string entity_text(char32_t code) { return "&#" + std::to_string(code) + ";"; }

}  // namespace nearopt::io
