// The algorithm of inflection.cll, as a yardstick.
package main

import "fmt"

type noun struct {
	stem    string
	animate bool
}

var syllables = []string{"ka", "mi", "to", "sü", "ne", "lo", "ra", "pit", "shu", "en", "wa", "kis", "dem"}
var endings = []string{"", "n", "ssA", "ltA", "ksi", "ttA"}

func harmony(vowel, letter string) string {
	switch letter {
	case "a", "o", "u":
		return "a"
	case "e", "i":
		return "e"
	}
	return vowel
}

func inflect(n *noun, ending string) string {
	vowel := "e"
	for i := 0; i < len(n.stem); i++ {
		vowel = harmony(vowel, n.stem[i:i+1])
	}
	word := n.stem
	if n.animate {
		word += "h" + vowel
	}
	for i := 0; i < len(ending); i++ {
		if ending[i:i+1] == "A" {
			word += vowel
		} else {
			word += ending[i : i+1]
		}
	}
	return word
}

func main() {
	sum := 0
	for i := 0; i < 600000; i++ {
		n := i * 37 % 2197
		entry := &noun{syllables[n%13] + syllables[n/13%13] + syllables[n/169%13], n%3 == 0}
		var forms []string
		for _, ending := range endings {
			forms = append(forms, inflect(entry, ending))
		}
		for _, form := range forms {
			sum = sum*31 + len(form)
			if form < "m" {
				sum++
			}
			sum %= 1000003
		}
	}
	fmt.Println("checksum", sum)
}
