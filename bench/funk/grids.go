// The algorithm of grids.funk, as a yardstick.
package main

import "fmt"

const size = 200

func number(b bool) int {
	if b {
		return 1
	}
	return 0
}

func matrix(rows, columns int) [][]int {
	m := make([][]int, rows)
	for r := range m {
		m[r] = make([]int, columns)
	}
	return m
}

func neighbours(grid [][]int, row, column int) int {
	count := -grid[row][column]
	for r := row - 1; r <= row+1; r++ {
		for c := column - 1; c <= column+1; c++ {
			if r >= 0 && r < len(grid) && c >= 0 && c < len(grid[r]) {
				count += grid[r][c]
			}
		}
	}
	return count
}

func step(grid [][]int) [][]int {
	next := matrix(size, size)
	for r := range grid {
		for c := range grid[r] {
			n := neighbours(grid, r, c)
			next[r][c] = number(n == 3 || n == 2 && grid[r][c] == 1)
		}
	}
	return next
}

func flip(row []int, at int) []int {
	row[at] = 1 - row[at]
	return row
}

func min(a, b int) int {
	if a < b {
		return a
	}
	return b
}

func distance(a, b []int) int {
	table := matrix(len(a)+1, len(b)+1)
	for i := 0; i <= len(a); i++ {
		for j := 0; j <= len(b); j++ {
			if i == 0 || j == 0 {
				table[i][j] = i + j
			} else {
				change := table[i-1][j-1] + number(a[i-1] != b[j-1])
				table[i][j] = min(change, min(table[i-1][j], table[i][j-1])+1)
			}
		}
	}
	return table[len(a)][len(b)]
}

func main() {
	grid := matrix(size, size)
	seed, sum := 1, 0
	for generation := 0; generation < 800; generation++ {
		for k := 0; k < 2000; k++ {
			seed = seed * 48271 % 2147483647
			r := seed % size
			grid[r] = flip(grid[r], seed/size%size)
		}
		grid = step(grid)
		sum = (sum*31 + distance(grid[generation%size], grid[size/2])) % 1000003
	}
	fmt.Println("checksum", sum)
}
