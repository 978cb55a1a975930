// The algorithm of letters.41pp, as a yardstick.
package main

import (
	"fmt"
	"strings"
)

var alphabet = strings.Split("abeno", "")

func wordFor(n int) string {
	word := ""
	for ; n > 0; n /= 5 {
		word += alphabet[n%5]
	}
	return word
}

func backwards(word string) string {
	letters, result := strings.Split(word, ""), ""
	for i := len(letters) - 1; i >= 0; i-- {
		result += letters[i]
	}
	return result
}

func vowelsOf(word string) int {
	count := 0
	for _, letter := range strings.Split(word, "") {
		if letter == "a" || letter == "e" || letter == "o" {
			count++
		}
	}
	return count
}

func main() {
	palindromes, vowels := 0, 0
	for n := 1; n <= 800000; n++ {
		word := wordFor(n)
		if word == backwards(word) {
			palindromes++
		}
		vowels += vowelsOf(word)
	}
	fmt.Printf("%d\n%d\n", palindromes, vowels)
}
