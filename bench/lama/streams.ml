(* Twin of streams.lama. *)
type stream = Cons of int * stream Lazy.t

let rec from n = Cons (n, lazy (from (n + 1)))
let rec smap f (Cons (x, rest)) = Cons (f x, lazy (smap f (Lazy.force rest)))

let rec sfilter keep (Cons (x, rest)) =
  if keep x then Cons (x, lazy (sfilter keep (Lazy.force rest))) else sfilter keep (Lazy.force rest)

let rec take n (Cons (x, rest)) = if n = 0 then [] else x :: take (n - 1) (Lazy.force rest)

let rec halve = function
  | a :: b :: rest -> let xs, ys = halve rest in (a :: xs, b :: ys)
  | l -> (l, [])

let rec merge less xs ys =
  match xs, ys with
  | [], _ -> ys
  | _, [] -> xs
  | x :: xt, y :: yt -> if less y x then y :: merge less xs yt else x :: merge less xt ys

let rec sort less = function
  | _ :: _ :: _ as l -> let xs, ys = halve l in merge less (sort less xs) (sort less ys)
  | l -> l

let return x = fun state -> (state, x)
let ( => ) m f = fun state -> let state, x = m state in (state, f x)
let ( =>> ) m f = fun state -> let state, x = m state in f x state

let rec number = function
  | [] -> return []
  | x :: rest ->
    (fun sum -> ((sum * 31 + x) mod 1000003, sum)) =>> fun earlier ->
      number rest => fun tail -> (x, earlier) :: tail

let round sum r =
  let scattered = smap (fun n -> n * 7919 mod 10007) (from (r mod 1000)) in
  let chosen = take 1000 (sfilter (fun n -> n mod 3 <> 0) scattered) in
  let last, pairs = number (sort (fun (a : int) b -> a < b) chosen) sum in
  List.fold_left (fun acc (x, earlier) -> (acc + x + earlier) mod 1000003) last pairs

let () =
  print_string "> ";
  let rounds = read_int () and sum = ref 0 in
  for r = 0 to rounds - 1 do sum := round !sum r done;
  Printf.printf "%d\n" !sum
