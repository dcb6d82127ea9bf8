#compdef sequoia
# Completion for zsh. It reads `sequoia --help`, so it knows the flags of whichever version is installed.

local program=${~words[1]} line name action
local -a specs match mbegin mend

if (( CURRENT == 2 )); then
  specs=(${(f)"$($program --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) [A-Z. ]*  *\([a-z].*\)/\1:\2/p')"})
  _describe command specs
  return
fi

for line in ${(f)"$($program $words[2] --help 2>/dev/null)"}; do
  [[ $line =~ '^  (-.,|   ) (--[a-z-]+)( [A-Z]+)?( [{](.*)[}])?' ]] || continue
  case $match[3] in
    '') action= ;;
    ' FILE') action=':file:_files' ;;
    ' DIR') action=':folder:_files -/' ;;
    ' LIST') action=":condition:_values -s , condition ${match[5]//|/ }" ;;
    *) action=":${(L)match[3]# }:(${match[5]//|/ })" ;;
  esac
  for name in ${=match[1]%,} $match[2]; do specs+=("$name$action"); done
done

shift words
(( CURRENT-- ))
_arguments $specs '*:file:_files'
