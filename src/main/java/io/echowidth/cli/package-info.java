/** The echowidth command: thin subcommands over the library. */
@NullMarked
package io.echowidth.cli;

import org.jspecify.annotations.NullMarked;
