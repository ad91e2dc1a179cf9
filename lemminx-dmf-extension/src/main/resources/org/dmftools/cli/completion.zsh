#compdef dmf
# Completion of dmf for zsh. Save it as _dmf in a folder of $fpath, or "source" it after compinit.

_dmf() {
  local -A table
  table=(
#TABLE
  )
  local word key verb=dmf option='' operands=0 ended=''

  for word in "${(@)words[2,CURRENT-1]}"; do
    if [[ -n $option ]]; then
      option=''
    elif [[ -z $ended && $word == -- ]]; then
      ended=yes
    elif [[ -z $ended && $word == -?* ]]; then
      key="$verb $word"
      if [[ -n ${table[$key]-} ]]; then option=$word; fi
    elif [[ $verb == dmf ]]; then
      verb=$word
    else
      operands=$((operands + 1))
    fi
  done

  if [[ -n $option ]]; then
    key="$verb $option"
  elif [[ -z $ended && $PREFIX == --*=* ]]; then
    key="$verb ${PREFIX%%=*}"
    compset -P 1 '*='
  elif [[ -z $ended && $PREFIX == -* ]]; then
    key="$verb -"
  else
    for key in "$verb $operands" "$verb *" "$verb -"; do
      if [[ -n ${table[$key]-} ]]; then break; fi
    done
  fi

  case ${table[$key]-@text} in
    @file) _files ;;
    @folder) _files -/ ;;
    @text) return 1 ;;
    *) compadd -- ${=table[$key]} ;;
  esac
}

if [[ ${funcstack[1]-} == _dmf ]]; then
  _dmf "$@"
else
  compdef _dmf dmf
fi
