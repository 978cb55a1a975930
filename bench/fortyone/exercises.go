// The algorithm of exercises.41pp on machine integers, as a yardstick.
package main

import "fmt"

func primesUpTo(limit int) int {
	crossed, count := make([]bool, limit+1), 0
	for i := 2; i <= limit; i++ {
		if !crossed[i] {
			count++
			for j := i * i; j <= limit; j += i {
				crossed[j] = true
			}
		}
	}
	return count
}

func stepsFrom(n int) int {
	steps := 0
	for ; n > 1; steps++ {
		if n%2 == 0 {
			n = n / 2
		} else {
			n = 3*n + 1
		}
	}
	return steps
}

func table(size int) [][]int {
	rows := make([][]int, size+1)
	for i := 1; i <= size; i++ {
		rows[i] = make([]int, size+1)
		for j := 1; j <= size; j++ {
			rows[i][j] = (i*j + i) % 10
		}
	}
	return rows
}

func main() {
	fmt.Println(primesUpTo(30000000))
	longest := 0
	for start := 1; start < 1000000; start++ {
		if steps := stepsFrom(start); steps > longest {
			longest = steps
		}
	}
	fmt.Println(longest)
	size, check := 500, 0
	m := table(size)
	for i := 1; i <= size; i++ {
		for j := 1; j <= size; j++ {
			sum := 0
			for k := 1; k <= size; k++ {
				sum += m[i][k] * m[k][j]
			}
			check = (check*31 + sum) % 1000003
		}
	}
	fmt.Println(check)
}
