// Decomposes many numbers at once from Go. A goroutine can change threads between two calls, so each has options of
// its own, and takes the message of a failure from those.
package main

// #cgo pkg-config: montes
// #include <montes.h>
// #include <stdlib.h>
import "C"

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"unsafe"
)

func failure(status C.montes_status, options *C.montes_options) error {
	if status == C.MONTES_OK {
		return nil
	}
	// This only makes a change of thread likely.
	runtime.Gosched()
	var message *C.char
	C.montes_options_take_error(options, &message)
	defer C.montes_string_free(message)
	return errors.New(C.GoString(C.montes_status_name(C.int(status))) + ": " + C.GoString(message))
}

// countPrimes gives the number of prime ideals above n, which must be prime.
func countPrimes(field *C.montes_field, n int) (int, error) {
	var options *C.montes_options
	var p *C.montes_int
	var decomposition *C.montes_decomposition
	var count C.size_t
	C.montes_options_new(&options)
	defer C.montes_options_free(options)
	C.montes_int_from_int64(C.int64_t(n), &p)
	defer C.montes_int_free(p)
	if err := failure(C.montes_decompose(field, p, options, &decomposition), options); err != nil {
		return 0, err
	}
	defer C.montes_decomposition_free(decomposition)
	C.montes_decomposition_count(decomposition, &count)
	return int(count), nil
}

func main() {
	text := C.CString("x^2 + 1")
	defer C.free(unsafe.Pointer(text))
	var f *C.montes_poly
	var field *C.montes_field
	if C.montes_poly_from_string(text, &f) != C.MONTES_OK || C.montes_field_new(f, nil, &field) != C.MONTES_OK {
		panic("x^2 + 1 gives no field")
	}
	defer C.montes_poly_free(f)
	defer C.montes_field_free(field)

	lines := make([]string, 20000)
	var group sync.WaitGroup
	for i := range lines {
		group.Add(1)
		go func(i int) {
			defer group.Done()
			if count, err := countPrimes(field, i+2); err != nil {
				lines[i] = fmt.Sprint(i+2, " ", err)
			} else {
				lines[i] = fmt.Sprint(i+2, " ", count)
			}
		}(i)
	}
	group.Wait()
	for _, line := range lines {
		fmt.Println(line)
	}
}
