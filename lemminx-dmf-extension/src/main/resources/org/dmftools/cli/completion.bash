# Completion of dmf for bash. Load this file from ~/.bashrc with "source".

# Sets "words" to what may stand at a place; fails if there is no such place.
_dmf_look_up() {
  case $1 in
#TABLE
    *) words=''; return 1 ;;
  esac
}

_dmf() {
  local -a typed=()
  local i word words glue='' command=dmf option='' operands=0 ended=''

  # Bash splits --format=json and periodical:2.2 into three words each.
  for ((i = 1; i <= COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]-}
    if [[ ${#typed[@]} -gt 0 && -n $word && ($word == [=:] || -n $glue) ]]; then
      typed[${#typed[@]} - 1]+=$word
    else
      typed+=("$word")
    fi
    if [[ $word == [=:] ]]; then glue=yes; else glue=''; fi
  done

  for ((i = 0; i < ${#typed[@]} - 1; i++)); do
    word=${typed[i]}
    if [[ -n $option ]]; then
      option=''
    elif [[ -z $ended && $word == -- ]]; then
      ended=yes
    elif [[ -z $ended && $word == -?* ]]; then
      if _dmf_look_up "$command $word"; then option=$word; fi
    elif [[ $command == dmf ]]; then
      command=$word
    else
      operands=$((operands + 1))
    fi
  done

  local current=${typed[${#typed[@]} - 1]}
  if [[ -n $option ]]; then
    _dmf_look_up "$command $option"
  elif [[ -z $ended && $current == --*=* ]]; then
    _dmf_look_up "$command ${current%%=*}"
    current=${current#*=}
  elif [[ -z $ended && $current == -* ]]; then
    _dmf_look_up "$command -"
  else
    _dmf_look_up "$command $operands" || _dmf_look_up "$command *" || _dmf_look_up "$command -"
  fi

  # With no reply, bash offers files by itself, and quotes their names.
  COMPREPLY=()
  case $words in
    @file) ;;
    @folder) compopt +o default -o dirnames 2>/dev/null ;;
    @text) compopt +o default 2>/dev/null ;;
    *)
      compopt +o default 2>/dev/null
      local kept=''
      if [[ $current == *:* && $COMP_WORDBREAKS == *:* ]]; then kept=${current%:*}:; fi
      local IFS=' '
      for word in $words; do
        if [[ $word == "$current"* ]]; then COMPREPLY+=("${word#"$kept"}"); fi
      done
      ;;
  esac
  return 0
}

complete -o default -F _dmf dmf
