# Writes the text and HTML forms of the manual, and its index for GAP's help, into ./doc.
# It leaves out the PDF, which needs TeX.
SetInfoLevel( InfoGAPDoc, 0 );
tree := ParseTreeXMLFile( "doc/montes.xml" );
CheckAndCleanGapDocTree( tree );
text := GAPDoc2Text( tree, "doc" );
GAPDoc2TextPrintTextFiles( text, "doc" );
GAPDoc2HTMLPrintHTMLFiles( GAPDoc2HTML( tree, "doc" ), "doc" );
PrintSixFile( "doc/manual.six", tree, "montes" );
CopyHTMLStyleFiles( "doc" );
QuitGap( 0 );
