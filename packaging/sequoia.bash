# Completion for bash. It reads `sequoia --help`, so it knows the flags of whichever version is installed.
# shellcheck shell=bash

_sequoia() {
  local program=${1/#\~/$HOME} word=$2 previous=$3 command="" commands candidate words
  commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
  for candidate in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if grep -qxF -- "$candidate" <<<"$commands"; then
      command=$candidate
      break
    fi
  done
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi

  if [[ -z $command ]]; then
    words="$commands --help --version"
  elif [[ $word == -* ]]; then
    words=$("$program" "$command" --help | sed -n 's/^  ....\(--[a-z-]*\).*/\1/p')
  elif [[ $previous =~ ^-[a-z-]+$ ]]; then
    words=$("$program" "$command" --help | sed -n "s/^ .* ${previous}[ ,].*{\(.*\)}.*/\1/p" | tr '|' ' ')
  fi

  local listed=""
  if [[ $word == *,* ]]; then listed=${word%,*},; fi
  mapfile -t COMPREPLY < <(compgen -P "$listed" -W "$words" -- "${word##*,}")
}

complete -o default -F _sequoia sequoia
