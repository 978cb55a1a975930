# Types $1 and a tab into an interactive zsh, and prints the line as it then stands.
zmodload zsh/zpty
TERM=dumb zpty shell zsh -f -i
zpty -w shell 'fpath=($PWD/zsh/site-functions $fpath); autoload compinit; compinit -u -D'
zpty -w shell 'show() { print -r -- $BUFFER >line; exit }; zle -N show; bindkey "^G" show'
zpty -w shell 'print READY$((1 + 1))'
zpty -r shell screen '*READY2*'
zpty -w -n shell "$1"$'\t\a'
while zpty -r shell screen; do :; done
cat line
