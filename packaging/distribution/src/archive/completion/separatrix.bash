# Completes the commands and options of separatrix in bash: source this file from ~/.bashrc.
# The words come from --help, so they always fit the installed version. Anything else completes as a file.
_separatrix() {
  local program=${COMP_WORDS[0]/#\~\//$HOME/} word=${COMP_WORDS[COMP_CWORD]} words=
  if [ "$COMP_CWORD" = 1 ]; then
    words="--help --version $("$program" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')"
  elif [[ $word == -* ]]; then
    words=$("$program" help "${COMP_WORDS[1]}" 2>/dev/null |
      sed -n 's/^ \{2,6\}\(-[a-zA-Z], \)\{0,1\}\(--[a-z][a-z-]*\).*/\2/p')
  fi
  # shellcheck disable=SC2207
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _separatrix separatrix
